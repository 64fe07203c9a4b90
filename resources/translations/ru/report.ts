<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>report</name>
    <message>
      <source>Analysis of a planar mechanism</source>
      <translation>Исследование плоского механизма</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Содержание</translation>
    </message>
    <message>
      <source>Figure {number}. {caption}</source>
      <translation>Рисунок {number} — {caption}</translation>
    </message>
    <message>
      <source>Given data</source>
      <translation>Исходные данные</translation>
    </message>
    <message>
      <source>Machine parts</source>
      <translation>Детали машин</translation>
    </message>
    <message>
      <source>Table {number}. {title}</source>
      <translation>Таблица {number} — {title}</translation>
    </message>
    <message>
      <source>The plans and the forces are for the position {position}.</source>
      <translation>Планы построены и силы найдены для положения {position}.</translation>
    </message>
    <message>
      <source>The section “{title}” is left out. {reason}</source>
      <translation>Раздел «{title}» пропущен. {reason}</translation>
    </message>
    <message>
      <source>Unnamed mechanism</source>
      <translation>Механизм без названия</translation>
    </message>
    <message>
      <source>reduced to {percent:g} % to fit the page, so the printed scales do not hold</source>
      <translation>уменьшен до {percent:g} % по размеру страницы, поэтому указанные масштабы не соблюдены</translation>
    </message>
    <message>
      <source>{title} (continued)</source>
      <translation>{title} (продолжение)</translation>
    </message>
  </context>
</TS>
