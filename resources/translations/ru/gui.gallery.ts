<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>gui.gallery</name>
    <message>
      <source>Examples</source>
      <translation>Примеры</translation>
    </message>
    <message>
      <source>No example matches.</source>
      <translation>Подходящих примеров нет.</translation>
    </message>
    <message>
      <source>Open the example</source>
      <translation>Открыть пример</translation>
    </message>
    <message>
      <source>Search the examples</source>
      <translation>Поиск среди примеров</translation>
    </message>
  </context>
</TS>
