<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>gui.diagrams</name>
    <message>
      <source>Charts</source>
      <translation>Графики</translation>
    </message>
    <message>
      <source>Check some quantities to plot, or follow the selection.</source>
      <translation>Отметьте величины для графиков или включите «По выделению».</translation>
    </message>
    <message>
      <source>Choose any quantities to plot</source>
      <translation>Выбрать любые величины для графиков</translation>
    </message>
    <message>
      <source>Diagrams</source>
      <translation>Диаграммы</translation>
    </message>
    <message>
      <source>Find a part or a quantity</source>
      <translation>Найти звено, точку или величину</translation>
    </message>
    <message>
      <source>Follow the selection</source>
      <translation>По выделению</translation>
    </message>
    <message>
      <source>Position, velocity, acceleration and other quantities over the cycle</source>
      <translation>Перемещение, скорость, ускорение и другие величины за цикл</translation>
    </message>
    <message>
      <source>Quantities…</source>
      <translation>Величины…</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Таблица</translation>
    </message>
    <message>
      <source>The output whose stroke and extreme positions are shown</source>
      <translation>Звено или точка, для которых показаны ход и крайние положения</translation>
    </message>
    <message>
      <source>The table is on the clipboard. Paste it into a spreadsheet.</source>
      <translation>Таблица в буфере обмена. Вставьте её в электронную таблицу.</translation>
    </message>
    <message>
      <source>This output has no extreme positions: it stands still, or turns round and round.</source>
      <translation>Крайних положений здесь нет: эта координата не меняется или звено делает полные обороты.</translation>
    </message>
    <message>
      <source>Uncheck all</source>
      <translation>Снять все</translation>
    </message>
    <message>
      <source>What the quantities are plotted against</source>
      <translation>Что отложено по оси абсцисс</translation>
    </message>
    <message>
      <source>against the input</source>
      <translation>по ходу привода</translation>
    </message>
    <message>
      <source>against time</source>
      <translation>по времени</translation>
    </message>
    <message>
      <source>against {quantity}</source>
      <translation>по {quantity}</translation>
    </message>
    <message>
      <source>as hodographs</source>
      <translation>годографы</translation>
    </message>
  </context>
</TS>
