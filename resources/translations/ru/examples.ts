<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>examples</name>
    <message>
      <source>A block in a cross slot moves the yoke in an exact sine wave.</source>
      <translation>Камень в поперечном пазу движет кулису точно по синусоиде.</translation>
    </message>
    <message>
      <source>A crank-rocker works the piston through a bell crank. Typed lengths correct a rough sketch.</source>
      <translation>Кривошип движет поршень через угловое коромысло. Заданные длины уточняют грубый эскиз.</translation>
    </message>
    <message>
      <source>A hydraulic cylinder between the frame and the boom lifts half a tonne.</source>
      <translation>Гидроцилиндр между стойкой и стрелой поднимает полтонны.</translation>
    </message>
    <message>
      <source>A lever sliding through a swivel gives the ram a slow cut and a quick return.</source>
      <translation>Кулиса в качающемся камне даёт ползуну медленный рабочий ход и быстрый обратный.</translation>
    </message>
    <message>
      <source>A pair of gears ties the two cranks together. The path closes after two turns.</source>
      <translation>Зубчатая пара связывает два кривошипа. Траектория замыкается за два оборота.</translation>
    </message>
    <message>
      <source>A plate on three leads: one Assur group that cannot be split into dyads.</source>
      <translation>Базисное звено на трёх поводках: группа Ассура, которая не делится на диады.</translation>
    </message>
    <message>
      <source>A quick return with a higher pair: the crank pin runs straight in the lever's slot.</source>
      <translation>Кулисный механизм с высшей парой: палец кривошипа ходит прямо в пазу кулисы.</translation>
    </message>
    <message>
      <source>A rhombus and two equal arms turn an arc into an exactly straight line.</source>
      <translation>Ромб и два равных рычага превращают дугу в точную прямую.</translation>
    </message>
    <message>
      <source>A slotted lever and a short rod push the ram slowly and draw it back fast.</source>
      <translation>Кулиса и короткий шатун медленно подают ползун и быстро отводят его назад.</translation>
    </message>
    <message>
      <source>A sun, a planet and a fixed ring turn the carrier five times slower than the motor.</source>
      <translation>Солнце, сателлит и неподвижный венец вращают водило впятеро медленнее двигателя.</translation>
    </message>
    <message>
      <source>Boom with a cylinder</source>
      <translation>Стрела с гидроцилиндром</translation>
    </message>
    <message>
      <source>Briquetting press</source>
      <translation>Брикетировочный пресс</translation>
    </message>
    <message>
      <source>Chebyshev's lambda linkage</source>
      <translation>Лямбда-механизм Чебышёва</translation>
    </message>
    <message>
      <source>Class III six-bar</source>
      <translation>Шестизвенник III класса</translation>
    </message>
    <message>
      <source>Class IV six-bar</source>
      <translation>Шестизвенник IV класса</translation>
    </message>
    <message>
      <source>Compressor</source>
      <translation>Компрессор</translation>
    </message>
    <message>
      <source>Crank-rocker</source>
      <translation>Кривошипно-коромысловый механизм</translation>
    </message>
    <message>
      <source>Double-toggle jaw crusher</source>
      <translation>Щековая дробилка</translation>
    </message>
    <message>
      <source>Drag link</source>
      <translation>Двухкривошипный механизм</translation>
    </message>
    <message>
      <source>Five-bar with two motors</source>
      <translation>Пятизвенник с двумя приводами</translation>
    </message>
    <message>
      <source>For half a turn of the crank, the tip of the coupler keeps very near a straight line.</source>
      <translation>Пол-оборота кривошипа конец шатуна движется почти по прямой.</translation>
    </message>
    <message>
      <source>Four links close a moving contour, so all four must be solved at once.</source>
      <translation>Четыре звена образуют подвижный замкнутый контур, поэтому рассчитываются вместе.</translation>
    </message>
    <message>
      <source>Gas pressure from an indicator diagram drives the piston, the rod and the crank.</source>
      <translation>Давление газов по индикаторной диаграмме движет поршень, шатун и кривошип.</translation>
    </message>
    <message>
      <source>Geared five-bar</source>
      <translation>Зубчато-рычажный пятизвенник</translation>
    </message>
    <message>
      <source>Grashof's rule fails, so no link turns fully: the input swings between two limits.</source>
      <translation>Условие Грасгофа нарушено: звенья не проворачиваются, ведущее качается между пределами.</translation>
    </message>
    <message>
      <source>Jansen leg</source>
      <translation>Нога Янсена</translation>
    </message>
    <message>
      <source>Joe Klann's walking leg: a six-bar with a level stride and a high step.</source>
      <translation>Шагающий механизм Джо Кланна: шестизвенник с ровным шагом и высоким подъёмом стопы.</translation>
    </message>
    <message>
      <source>Klann leg</source>
      <translation>Нога Кланна</translation>
    </message>
    <message>
      <source>One cylinder swings the rocker while the other closes the lever's roller on the work.</source>
      <translation>Один цилиндр поворачивает коромысло, другой прижимает ролик рычага к заготовке.</translation>
    </message>
    <message>
      <source>Parallelogram</source>
      <translation>Шарнирный параллелограмм</translation>
    </message>
    <message>
      <source>Peaucellier's linkage</source>
      <translation>Механизм Поселье — Липкина</translation>
    </message>
    <message>
      <source>Pin in a slot</source>
      <translation>Палец в пазу</translation>
    </message>
    <message>
      <source>Planetary reducer</source>
      <translation>Планетарный редуктор</translation>
    </message>
    <message>
      <source>Scotch yoke</source>
      <translation>Синусный механизм</translation>
    </message>
    <message>
      <source>Shaping machine</source>
      <translation>Поперечно-строгальный станок</translation>
    </message>
    <message>
      <source>Slider-crank</source>
      <translation>Кривошипно-ползунный механизм</translation>
    </message>
    <message>
      <source>Stephenson six-bar with a dwell</source>
      <translation>Механизм Стефенсона с выстоем</translation>
    </message>
    <message>
      <source>Tangent mechanism</source>
      <translation>Тангенсный механизм</translation>
    </message>
    <message>
      <source>The basic four-bar, with a coupler curve, a return spring and a brake.</source>
      <translation>Шарнирный четырёхзвенник с шатунной кривой, возвратной пружиной и тормозом.</translation>
    </message>
    <message>
      <source>The carriage travels in proportion to the tangent of the arm's swing.</source>
      <translation>Ход каретки пропорционален тангенсу угла поворота кулисы.</translation>
    </message>
    <message>
      <source>The coupler never turns. Twice a turn the links lie flat and pass a change point.</source>
      <translation>Шатун не поворачивается. Дважды за оборот звенья ложатся на одну прямую.</translation>
    </message>
    <message>
      <source>The formula gives no mobility, yet it moves: the third crank is a passive link.</source>
      <translation>По формуле подвижности нет, но механизм движется: третий кривошип — пассивное звено.</translation>
    </message>
    <message>
      <source>The frame is the shortest link, so both cranks turn fully, the second one unevenly.</source>
      <translation>Стойка — самое короткое звено: оба кривошипа проворачиваются, второй — неравномерно.</translation>
    </message>
    <message>
      <source>The in-line crank, rod and piston of a pump, drawn at dead center.</source>
      <translation>Центральный механизм насоса: кривошип, шатун и поршень в мёртвой точке.</translation>
    </message>
    <message>
      <source>The pitman straightens two toggle plates, which close the jaw with great force.</source>
      <translation>Шатун выпрямляет две распорные плиты, и они с большой силой подают щеку.</translation>
    </message>
    <message>
      <source>The second rod is pinned to the master rod, so the two pistons have different strokes.</source>
      <translation>Прицепной шатун соединён с главным, поэтому ходы двух поршней различаются.</translation>
    </message>
    <message>
      <source>The slotted link turns right round, and the ram returns in half the time of its cut.</source>
      <translation>Кулиса делает полный оборот, а обратный ход ползуна вдвое быстрее рабочего.</translation>
    </message>
    <message>
      <source>Theo Jansen's walking leg: three dyads on compound hinges give a flat stride.</source>
      <translation>Шагающий механизм Тео Янсена: три диады со сложными шарнирами дают ровный шаг.</translation>
    </message>
    <message>
      <source>Three coupled cranks</source>
      <translation>Три спаренных кривошипа</translation>
    </message>
    <message>
      <source>Tilter with two cylinders</source>
      <translation>Кантователь с двумя цилиндрами</translation>
    </message>
    <message>
      <source>Triple rocker</source>
      <translation>Двухкоромысловый механизм</translation>
    </message>
    <message>
      <source>Two four-bars in series: the second one doubles the swing, as in a washing machine.</source>
      <translation>Два четырёхзвенника подряд: второй удваивает размах, как в стиральной машине.</translation>
    </message>
    <message>
      <source>Two freedoms need two drivers. Their speeds shape the path of the tip.</source>
      <translation>Двум степеням подвижности нужны два привода. Их скорости задают траекторию.</translation>
    </message>
    <message>
      <source>Two-stroke engine</source>
      <translation>Двухтактный двигатель</translation>
    </message>
    <message>
      <source>V-twin with a link rod</source>
      <translation>V-образный двигатель</translation>
    </message>
    <message>
      <source>Watt six-bar</source>
      <translation>Шестизвенник Уатта</translation>
    </message>
    <message>
      <source>While the coupler point follows a near-circular arc, the output stands almost still.</source>
      <translation>Пока точка шатуна идёт почти по дуге окружности, выходное звено почти неподвижно.</translation>
    </message>
    <message>
      <source>Whitworth quick return</source>
      <translation>Механизм Витворта</translation>
    </message>
  </context>
</TS>
