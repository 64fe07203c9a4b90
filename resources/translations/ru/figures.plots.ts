<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>figures.plots</name>
    <message>
      <source>Acceleration</source>
      <translation>Ускорение</translation>
    </message>
    <message>
      <source>Angle of rotation</source>
      <translation>Угол поворота</translation>
    </message>
    <message>
      <source>Angular acceleration</source>
      <translation>Угловое ускорение</translation>
    </message>
    <message>
      <source>Angular velocity</source>
      <translation>Угловая скорость</translation>
    </message>
    <message>
      <source>Coordinates</source>
      <translation>Координаты</translation>
    </message>
    <message>
      <source>Coriolis acceleration</source>
      <translation>кориолисово ускорение</translation>
    </message>
    <message>
      <source>Derivative of the reduced inertia</source>
      <translation>Производная приведённой инерции</translation>
    </message>
    <message>
      <source>Displacement</source>
      <translation>Перемещение</translation>
    </message>
    <message>
      <source>Driver's coordinate</source>
      <translation>Координата привода</translation>
    </message>
    <message>
      <source>Effort of the drivers</source>
      <translation>Уравновешивающие усилия приводов</translation>
    </message>
    <message>
      <source>Hodograph of acceleration</source>
      <translation>Годограф ускорения</translation>
    </message>
    <message>
      <source>Hodograph of the reaction</source>
      <translation>Годограф реакции</translation>
    </message>
    <message>
      <source>Hodograph of velocity</source>
      <translation>Годограф скорости</translation>
    </message>
    <message>
      <source>Link {name} on its guide</source>
      <translation>Звено {name} на направляющей</translation>
    </message>
    <message>
      <source>Only a vector has a hodograph. Choose a moving point or a reaction.</source>
      <translation>Годограф есть только у вектора. Выберите подвижную точку или реакцию.</translation>
    </message>
    <message>
      <source>Path of a point</source>
      <translation>Траектория точки</translation>
    </message>
    <message>
      <source>Reaction</source>
      <translation>Реакция</translation>
    </message>
    <message>
      <source>Reaction in {pair}</source>
      <translation>Реакция в паре {pair}</translation>
    </message>
    <message>
      <source>Reduced force</source>
      <translation>Приведённая сила</translation>
    </message>
    <message>
      <source>Reduced mass</source>
      <translation>Приведённая масса</translation>
    </message>
    <message>
      <source>Reduced model</source>
      <translation>Динамическая модель</translation>
    </message>
    <message>
      <source>Reduced moment</source>
      <translation>Приведённый момент сил</translation>
    </message>
    <message>
      <source>Reduced moment of inertia</source>
      <translation>Приведённый момент инерции</translation>
    </message>
    <message>
      <source>Rigid links do not determine the reaction in {pair}: it has redundant constraints.</source>
      <translation>При жёстких звеньях реакция в паре {pair} статически неопределима: в механизме есть избыточные связи.</translation>
    </message>
    <message>
      <source>The driver's speed is zero, so nothing can be plotted against time.</source>
      <translation>Скорость привода равна нулю, поэтому построить график по времени нельзя.</translation>
    </message>
    <message>
      <source>There is no quantity “{key}”. A quantity is named like {example}.</source>
      <translation>Величины «{key}» нет. Величины называют так: {example}.</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Время</translation>
    </message>
    <message>
      <source>Transmission angle</source>
      <translation>Угол передачи</translation>
    </message>
    <message>
      <source>Transmission angles</source>
      <translation>Углы передачи</translation>
    </message>
    <message>
      <source>Values over the cycle</source>
      <translation>Значения за цикл</translation>
    </message>
    <message>
      <source>Velocity</source>
      <translation>Скорость</translation>
    </message>
    <message>
      <source>acceleration along x</source>
      <translation>ускорение по оси x</translation>
    </message>
    <message>
      <source>acceleration along y</source>
      <translation>ускорение по оси y</translation>
    </message>
    <message>
      <source>along x, on link {link}</source>
      <translation>по оси x, на звено {link}</translation>
    </message>
    <message>
      <source>along y, on link {link}</source>
      <translation>по оси y, на звено {link}</translation>
    </message>
    <message>
      <source>coordinate x</source>
      <translation>координата x</translation>
    </message>
    <message>
      <source>coordinate y</source>
      <translation>координата y</translation>
    </message>
    <message>
      <source>couple, on link {link}</source>
      <translation>момент, на звено {link}</translation>
    </message>
    <message>
      <source>kg/m</source>
      <translation>кг/м</translation>
    </message>
    <message>
      <source>kg·m²/rad</source>
      <translation>кг·м²/рад</translation>
    </message>
    <message>
      <source>magnitude of acceleration</source>
      <translation>модуль ускорения</translation>
    </message>
    <message>
      <source>magnitude of velocity</source>
      <translation>модуль скорости</translation>
    </message>
    <message>
      <source>magnitude, on link {link}</source>
      <translation>модуль, на звено {link}</translation>
    </message>
    <message>
      <source>s</source>
      <translation>с</translation>
    </message>
    <message>
      <source>sliding acceleration</source>
      <translation>ускорение скольжения</translation>
    </message>
    <message>
      <source>sliding velocity</source>
      <translation>скорость скольжения</translation>
    </message>
    <message>
      <source>travel from the drawn pose</source>
      <translation>перемещение от исходного</translation>
    </message>
    <message>
      <source>velocity along x</source>
      <translation>скорость по оси x</translation>
    </message>
    <message>
      <source>velocity along y</source>
      <translation>скорость по оси y</translation>
    </message>
    <message>
      <source>“{key}” names several quantities. Plot against one, such as {one}.</source>
      <translation>«{key}» — это несколько величин. Для оси абсцисс выберите одну, например {one}.</translation>
    </message>
  </context>
</TS>
