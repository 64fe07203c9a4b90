<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>gui.widgets</name>
    <message>
      <source>Copy for a spreadsheet</source>
      <translation>Копировать для табличного редактора</translation>
    </message>
    <message>
      <source>Copy the tables for a spreadsheet</source>
      <translation>Копировать таблицы для табличного редактора</translation>
    </message>
    <message>
      <source>Results appear here once the mechanism moves.</source>
      <translation>Результаты появятся здесь, когда механизм сможет двигаться.</translation>
    </message>
  </context>
</TS>
