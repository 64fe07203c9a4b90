<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>kinematics</name>
    <message>
      <source>Change points</source>
      <translation>Особые положения</translation>
    </message>
    <message>
      <source>Coriolis</source>
      <translation>Кориолисово</translation>
    </message>
    <message>
      <source>Cycle</source>
      <translation>Цикл</translation>
    </message>
    <message>
      <source>Ends at</source>
      <translation>Границы движения</translation>
    </message>
    <message>
      <source>Extreme positions</source>
      <translation>Крайние положения</translation>
    </message>
    <message>
      <source>Give either a number of steps or a list of positions, not both.</source>
      <translation>Задайте либо число шагов, либо список положений.</translation>
    </message>
    <message>
      <source>Grashof type</source>
      <translation>Тип по Грасгофу</translation>
    </message>
    <message>
      <source>Input travel</source>
      <translation>Ход ведущего звена</translation>
    </message>
    <message>
      <source>Link {name}</source>
      <translation>Звено {name}</translation>
    </message>
    <message>
      <source>Links {links} are in a singular position (folded in one line, or on parallel guides), so the driver does not determine how they move. Draw them in another position.</source>
      <translation>Звенья {links} находятся в особом положении (лежат на одной прямой или на параллельных направляющих), и привод не определяет их движения. Начертите их в другом положении.</translation>
    </message>
    <message>
      <source>Output</source>
      <translation>Выходное звено</translation>
    </message>
    <message>
      <source>Point {name}</source>
      <translation>Точка {name}</translation>
    </message>
    <message>
      <source>Positions must be a list of one or more numbers, each smaller than 1e12.</source>
      <translation>Положения задаются списком из одного или нескольких чисел, каждое меньше 1e12.</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Величина</translation>
    </message>
    <message>
      <source>Sliding in {name}</source>
      <translation>Скольжение в паре {name}</translation>
    </message>
    <message>
      <source>Stroke</source>
      <translation>Ход</translation>
    </message>
    <message>
      <source>Swing</source>
      <translation>Угол качания</translation>
    </message>
    <message>
      <source>The driver's range lies outside what the mechanism can reach, which is from {low:.6g} to {high:.6g}.</source>
      <translation>Диапазон привода лежит вне достижимых положений механизма: они идут от {low:.6g} до {high:.6g}.</translation>
    </message>
    <message>
      <source>The first driver, “{name}”, says where in the motion we are, but its speed is zero. List a moving driver first.</source>
      <translation>Положение механизма задаёт первый привод, «{name}», но его скорость равна нулю. Поставьте первым движущийся привод.</translation>
    </message>
    <message>
      <source>The mechanism is drawn in a position that the driver cannot move it out of.</source>
      <translation>Механизм начерчен в положении, из которого привод не может его вывести.</translation>
    </message>
    <message>
      <source>The number of steps must be a whole number, 1 or more.</source>
      <translation>Число шагов должно быть целым и не меньше 1.</translation>
    </message>
    <message>
      <source>Time ratio</source>
      <translation>Коэффициент изменения средней скорости</translation>
    </message>
    <message>
      <source>Transmission angle ({links})</source>
      <translation>Угол передачи ({links})</translation>
    </message>
    <message>
      <source>Turns in a cycle</source>
      <translation>Оборотов за цикл</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Значение</translation>
    </message>
    <message>
      <source>a slider runs off to infinity</source>
      <translation>ползун уходит в бесконечность</translation>
    </message>
    <message>
      <source>change-point linkage</source>
      <translation>предельный (с особыми положениями)</translation>
    </message>
    <message>
      <source>crank-rocker</source>
      <translation>кривошипно-коромысловый</translation>
    </message>
    <message>
      <source>cut short: the motion never closes</source>
      <translation>оборвано: движение не замыкается</translation>
    </message>
    <message>
      <source>double crank</source>
      <translation>двухкривошипный</translation>
    </message>
    <message>
      <source>double rocker (the coupler turns fully)</source>
      <translation>двухкоромысловый (шатун проворачивается)</translation>
    </message>
    <message>
      <source>limit position</source>
      <translation>предельное положение</translation>
    </message>
    <message>
      <source>m</source>
      <translation>м</translation>
    </message>
    <message>
      <source>m/s</source>
      <translation>м/с</translation>
    </message>
    <message>
      <source>m/s²</source>
      <translation>м/с²</translation>
    </message>
    <message>
      <source>rad/s</source>
      <translation>рад/с</translation>
    </message>
    <message>
      <source>rad/s²</source>
      <translation>рад/с²</translation>
    </message>
    <message>
      <source>the driver's range</source>
      <translation>диапазон привода</translation>
    </message>
    <message>
      <source>triple rocker (no link turns fully)</source>
      <translation>двухкоромысловый (ни одно звено не проворачивается)</translation>
    </message>
    <message>
      <source>{steps} positions are too many: the limit for this mechanism is {most}.</source>
      <translation>Слишком много положений ({steps}): предел для этого механизма — {most}.</translation>
    </message>
  </context>
</TS>
