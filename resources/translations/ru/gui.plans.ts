<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>gui.plans</name>
    <message>
      <source>A plan of over {count} points is too large to follow here. Export it.</source>
      <translation>План, в котором больше {count} точек, слишком велик для этой панели. Экспортируйте его.</translation>
    </message>
    <message>
      <source>Acceleration arrows</source>
      <translation>Векторы ускорений</translation>
    </message>
    <message>
      <source>Accelerations</source>
      <translation>Ускорения</translation>
    </message>
    <message>
      <source>Close-up when paused</source>
      <translation>Крупно на паузе</translation>
    </message>
    <message>
      <source>Equations</source>
      <translation>Уравнения</translation>
    </message>
    <message>
      <source>Fill the view with the present plan. While it plays, one view holds the whole cycle.</source>
      <translation>Показывать текущий план во всё поле. Во время движения вид постоянен и вмещает весь цикл.</translation>
    </message>
    <message>
      <source>Instant centers</source>
      <translation>Мгновенные центры скоростей</translation>
    </message>
    <message>
      <source>Plans</source>
      <translation>Планы</translation>
    </message>
    <message>
      <source>Positions</source>
      <translation>Положения</translation>
    </message>
    <message>
      <source>Scale factor</source>
      <translation>Масштабный коэффициент</translation>
    </message>
    <message>
      <source>The number of positions</source>
      <translation>Число положений</translation>
    </message>
    <message>
      <source>The scale factor, which export and the report follow. Leave it empty to have one chosen.</source>
      <translation>Масштабный коэффициент для экспорта и отчёта. Оставьте поле пустым, и он будет подобран.</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>Значения</translation>
    </message>
    <message>
      <source>Velocities</source>
      <translation>Скорости</translation>
    </message>
    <message>
      <source>Velocity arrows</source>
      <translation>Векторы скоростей</translation>
    </message>
    <message>
      <source>Velocity, acceleration and position plans, with their equations</source>
      <translation>Планы скоростей, ускорений и положений с их уравнениями</translation>
    </message>
    <message>
      <source>Which position is number 0</source>
      <translation>Какое положение считать нулевым</translation>
    </message>
    <message>
      <source>Working</source>
      <translation>Расчёт</translation>
    </message>
    <message>
      <source>from an extreme</source>
      <translation>от крайнего</translation>
    </message>
    <message>
      <source>from the present</source>
      <translation>от текущего</translation>
    </message>
  </context>
</TS>
