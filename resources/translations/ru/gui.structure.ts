<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>gui.structure</name>
    <message>
      <source>Choose a group to highlight it; choose it again to see them all</source>
      <translation>Выберите группу, чтобы выделить её; выберите ещё раз, чтобы увидеть все</translation>
    </message>
    <message>
      <source>Constraints</source>
      <translation>Связи</translation>
    </message>
    <message>
      <source>Graph</source>
      <translation>Граф</translation>
    </message>
    <message>
      <source>Links and pairs</source>
      <translation>Звенья и пары</translation>
    </message>
    <message>
      <source>Mobility, Assur groups, pairs and redundant constraints</source>
      <translation>Подвижность, группы Ассура, пары и избыточные связи</translation>
    </message>
  </context>
</TS>
