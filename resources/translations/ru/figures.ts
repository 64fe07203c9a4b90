<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>figures</name>
    <message>
      <source>Dimensions and masses</source>
      <translation>Размеры и массы звеньев</translation>
    </message>
    <message>
      <source>Driver</source>
      <translation>Привод</translation>
    </message>
    <message>
      <source>Drivers</source>
      <translation>Приводы</translation>
    </message>
    <message>
      <source>Factor of the load</source>
      <translation>Множитель нагрузки</translation>
    </message>
    <message>
      <source>Factor while it falls</source>
      <translation>Множитель при убывании</translation>
    </message>
    <message>
      <source>Factor while it rises</source>
      <translation>Множитель при возрастании</translation>
    </message>
    <message>
      <source>Friction in hinges</source>
      <translation>Трение в шарнирах</translation>
    </message>
    <message>
      <source>Gear meshes</source>
      <translation>Зубчатые зацепления</translation>
    </message>
    <message>
      <source>Gravity acts downwards, with {value}.</source>
      <translation>Сила тяжести направлена вниз, {value}.</translation>
    </message>
    <message>
      <source>Guiding link</source>
      <translation>Направляющее звено</translation>
    </message>
    <message>
      <source>Line as drawn</source>
      <translation>Линия на схеме</translation>
    </message>
    <message>
      <source>Loads</source>
      <translation>Нагрузки</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Точки</translation>
    </message>
    <message>
      <source>Points of the frame</source>
      <translation>Точки стойки</translation>
    </message>
    <message>
      <source>Relative to</source>
      <translation>Относительно</translation>
    </message>
    <message>
      <source>Sliders and slots</source>
      <translation>Поступательные пары и пазы</translation>
    </message>
    <message>
      <source>Springs and dampers</source>
      <translation>Пружины и демпферы</translation>
    </message>
    <message>
      <source>Steady speed</source>
      <translation>Постоянная скорость</translation>
    </message>
    <message>
      <source>The angular velocity of a driving link follows from its speed in rpm:</source>
      <translation>Угловая скорость ведущего звена находится по частоте вращения:</translation>
    </message>
    <message>
      <source>When it acts</source>
      <translation>Когда действует</translation>
    </message>
    <message>
      <source>along {points}</source>
      <translation>вдоль {points}</translation>
    </message>
    <message>
      <source>always</source>
      <translation>всегда</translation>
    </message>
    <message>
      <source>at {angle}° through {point}</source>
      <translation>под {angle}° через {point}</translation>
    </message>
    <message>
      <source>at {angle}°, {offset} from {point}</source>
      <translation>под {angle}°, в {offset} от {point}</translation>
    </message>
    <message>
      <source>centroid</source>
      <translation>геометрический центр</translation>
    </message>
    <message>
      <source>external mesh</source>
      <translation>внешнее зацепление</translation>
    </message>
    <message>
      <source>internal mesh</source>
      <translation>внутреннее зацепление</translation>
    </message>
    <message>
      <source>only against the motion</source>
      <translation>только против движения</translation>
    </message>
    <message>
      <source>{when}, times the factor in its table</source>
      <translation>{when}, с множителем из таблицы</translation>
    </message>
  </context>
</TS>
