<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>common</name>
    <message>
      <source>{items} and {count} more</source>
      <translation>{items} и ещё {count}</translation>
    </message>
    <message>
      <source>{items} and {last}</source>
      <translation>{items} и {last}</translation>
    </message>
    <message>
      <source>“{text}” is not a number. Type one such as 0.12, 0,12 or 1/3.</source>
      <translation>«{text}» — не число. Введите, например, 0.12, 0,12 или 1/3.</translation>
    </message>
    <message>
      <source>“{text}” is not a plain number. Write one such as 0.12, with no unit.</source>
      <translation>«{text}» — не число. Напишите, например, 0.12, без единицы измерения.</translation>
    </message>
    <message>
      <source>“{text}” may mean {decimal} or {whole}. Write one of those.</source>
      <translation>«{text}» может означать {decimal} или {whole}. Напишите одно из двух.</translation>
    </message>
    <message>
      <source>“{typed}” is not a unit that converts to {unit}.</source>
      <translation>«{typed}» — не единица, которую можно перевести в {unit}.</translation>
    </message>
  </context>
</TS>
