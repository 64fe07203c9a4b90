<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>figures.plans</name>
    <message>
      <source>(m/s)/mm</source>
      <translation>(м/с)/мм</translation>
    </message>
    <message>
      <source>(m/s²)/mm</source>
      <translation>(м/с²)/мм</translation>
    </message>
    <message>
      <source>A position plan takes from {least} to {most} positions.</source>
      <translation>Число положений на плане должно быть от {least} до {most}.</translation>
    </message>
    <message>
      <source>A scale factor must be a number greater than zero.</source>
      <translation>Масштабный коэффициент должен быть числом больше нуля.</translation>
    </message>
    <message>
      <source>Absolute vectors start at the pole {pole}, and relative ones join the images of points. Segments of the plan are in millimetres, and lengths of links in metres.</source>
      <translation>Абсолютные векторы выходят из полюса {pole}, относительные соединяют их концы. Отрезки плана даны в миллиметрах, длины звеньев — в метрах.</translation>
    </message>
    <message>
      <source>Acceleration plan</source>
      <translation>План ускорений</translation>
    </message>
    <message>
      <source>At {at} the mechanism is in a limit position, where velocities have no bound. Choose a position beside it.</source>
      <translation>При {at} механизм находится в предельном положении, где скорости не ограничены. Выберите соседнее положение.</translation>
    </message>
    <message>
      <source>Coriolis: {velocity} turned by 90° in the sense of {omega}</source>
      <translation>кориолисово ускорение: направление {velocity}, повёрнутое на 90° в сторону {omega}</translation>
    </message>
    <message>
      <source>Driving link {link}</source>
      <translation>Ведущее звено {link}</translation>
    </message>
    <message>
      <source>Length, mm</source>
      <translation>Длина, мм</translation>
    </message>
    <message>
      <source>Link {link} slides along link {base} at a constant {speed} m/s.</source>
      <translation>Звено {link} скользит по звену {base} с постоянной скоростью {speed} м/с.</translation>
    </message>
    <message>
      <source>Links {links}: a group of class {number}</source>
      <translation>Звенья {links}: группа {number} класса</translation>
    </message>
    <message>
      <source>No output of this mechanism has extreme positions.</source>
      <translation>У выходных звеньев этого механизма нет крайних положений.</translation>
    </message>
    <message>
      <source>Numbered positions</source>
      <translation>Положения механизма</translation>
    </message>
    <message>
      <source>PRP</source>
      <translation>ПВП</translation>
    </message>
    <message>
      <source>Points in the numbered positions</source>
      <translation>Координаты точек по положениям</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Положение</translation>
    </message>
    <message>
      <source>Position 0 is at {first}, and the others follow every {step} as the driver moves.</source>
      <translation>Положению 0 соответствует {first}, остальные следуют через {step} по ходу ведущего звена.</translation>
    </message>
    <message>
      <source>Position plan</source>
      <translation>План положений</translation>
    </message>
    <message>
      <source>Positions {labels}, drawn dashed, are the extreme ones of {output}.</source>
      <translation>Положения {labels}, показанные штриховыми линиями, — крайние для {output}.</translation>
    </message>
    <message>
      <source>RPP</source>
      <translation>ВПП</translation>
    </message>
    <message>
      <source>RPR</source>
      <translation>ВПВ</translation>
    </message>
    <message>
      <source>RRP</source>
      <translation>ВВП</translation>
    </message>
    <message>
      <source>RRR</source>
      <translation>ВВВ</translation>
    </message>
    <message>
      <source>Scheme at {at}</source>
      <translation>Схема при {at}</translation>
    </message>
    <message>
      <source>Segment</source>
      <translation>Отрезок</translation>
    </message>
    <message>
      <source>Sense</source>
      <translation>Направление</translation>
    </message>
    <message>
      <source>The Assur point {name} of link {link} is where {first} and {second} cross.</source>
      <translation>Особая точка Ассура {name} звена {link} лежит там, где пересекаются {first} и {second}.</translation>
    </message>
    <message>
      <source>The driver's speed is zero, so every image is in the pole.</source>
      <translation>Скорость привода равна нулю, поэтому все точки плана лежат в полюсе.</translation>
    </message>
    <message>
      <source>The equations of this group are solved together.</source>
      <translation>Уравнения этой группы решаются совместно.</translation>
    </message>
    <message>
      <source>The scale factor {scale:g} would make the drawing over {metres:g} m long. Use {least:g} or more.</source>
      <translation>При масштабном коэффициенте {scale:g} чертёж был бы длиннее {metres:g} м. Задайте не меньше {least:g}.</translation>
    </message>
    <message>
      <source>Travel of {output}</source>
      <translation>Перемещение {output}</translation>
    </message>
    <message>
      <source>Turning of the links</source>
      <translation>Вращение звеньев</translation>
    </message>
    <message>
      <source>Value, {unit}</source>
      <translation>Значение, {unit}</translation>
    </message>
    <message>
      <source>Vector</source>
      <translation>Вектор</translation>
    </message>
    <message>
      <source>Vectors of the plan</source>
      <translation>Векторы плана</translation>
    </message>
    <message>
      <source>Velocity plan</source>
      <translation>План скоростей</translation>
    </message>
    <message>
      <source>by similarity</source>
      <translation>по теореме подобия</translation>
    </message>
    <message>
      <source>by similarity; {name} is the center of mass</source>
      <translation>по теореме подобия; {name} — центр масс</translation>
    </message>
    <message>
      <source>clockwise</source>
      <translation>по часовой стрелке</translation>
    </message>
    <message>
      <source>counter-clockwise</source>
      <translation>против часовой стрелки</translation>
    </message>
    <message>
      <source>link {link}</source>
      <translation>звено {link}</translation>
    </message>
    <message>
      <source>link {link} does not turn</source>
      <translation>звено {link} не вращается</translation>
    </message>
    <message>
      <source>mm</source>
      <translation>мм</translation>
    </message>
    <message>
      <source>quick</source>
      <translation>х.х</translation>
    </message>
    <message>
      <source>slow</source>
      <translation>р.х</translation>
    </message>
    <message>
      <source>the driver turns at a constant speed</source>
      <translation>привод вращается равномерно</translation>
    </message>
    <message>
      <source>the driver's speed</source>
      <translation>скорость привода</translation>
    </message>
    <message>
      <source>the frame</source>
      <translation>стойка</translation>
    </message>
    <message>
      <source>the link {name}</source>
      <translation>звена {name}</translation>
    </message>
    <message>
      <source>the normal to the guide at {point}</source>
      <translation>нормаль к направляющей в точке {point}</translation>
    </message>
    <message>
      <source>the pitch circles roll without slipping</source>
      <translation>начальные окружности катятся без скольжения</translation>
    </message>
    <message>
      <source>the point {name} along {axis}</source>
      <translation>точки {name} по оси {axis}</translation>
    </message>
    <message>
      <source>the stroke of {output}</source>
      <translation>ход {output}</translation>
    </message>
    <message>
      <source>the swing of {output}</source>
      <translation>угол качания {output}</translation>
    </message>
    <message>
      <source>the time ratio of the two strokes</source>
      <translation>коэффициент изменения средней скорости</translation>
    </message>
    <message>
      <source>{name} is the hinge {place} of links {links}.</source>
      <translation>{name} — шарнир {place} звеньев {links}.</translation>
    </message>
    <message>
      <source>{name} is the point of link {link} at the pitch point {place}.</source>
      <translation>{name} — точка звена {link} в полюсе зацепления {place}.</translation>
    </message>
    <message>
      <source>{name} is the point of link {link} that coincides with {place}.</source>
      <translation>{name} — точка звена {link}, совпадающая с {place}.</translation>
    </message>
    <message>
      <source>{name} is the point {place} of link {link}.</source>
      <translation>{name} — точка {place} звена {link}.</translation>
    </message>
    <message>
      <source>{sign} the guide on link {link}</source>
      <translation>{sign} направляющей звена {link}</translation>
    </message>
    <message>
      <source>{title} at {at}</source>
      <translation>{title} при {at}</translation>
    </message>
    <message>
      <source>∥ the fixed guide</source>
      <translation>∥ неподвижной направляющей</translation>
    </message>
    <message>
      <source>∥ {line}, towards {point}</source>
      <translation>∥ {line}, к точке {point}</translation>
    </message>
  </context>
</TS>
