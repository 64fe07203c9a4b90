<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>gui.dynamics</name>
    <message>
      <source>Add this inertia to the driving link</source>
      <translation>Добавить этот момент инерции ведущему звену</translation>
    </message>
    <message>
      <source>Animate the true motion of the steady cycle, with the flywheel, and find the forces in it</source>
      <translation>Показывать истинное установившееся движение с маховиком и вести по нему силовой расчёт</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Применить</translation>
    </message>
    <message>
      <source>Arm</source>
      <translation>Плечо</translation>
    </message>
    <message>
      <source>At its steady speed the driver gives {mean} {unit} on average, and {peak} {unit} at most.</source>
      <translation>При постоянной скорости привод развивает в среднем {mean} {unit}, наибольшее значение — {peak} {unit}.</translation>
    </message>
    <message>
      <source>Driving and resisting forces</source>
      <translation>Движущие силы и силы сопротивления</translation>
    </message>
    <message>
      <source>Dynamics</source>
      <translation>Динамика</translation>
    </message>
    <message>
      <source>Faster shaft, ×</source>
      <translation>Быстроходный вал, ×</translation>
    </message>
    <message>
      <source>Fill in the second column too; write zeros if the load acts only on the return.</source>
      <translation>Заполните и второй столбец; если нагрузка действует только на обратном ходу, впишите нули.</translation>
    </message>
    <message>
      <source>Forces</source>
      <translation>Силы</translation>
    </message>
    <message>
      <source>Forward stroke</source>
      <translation>Прямой ход</translation>
    </message>
    <message>
      <source>From rest in the drawn pose</source>
      <translation>Из покоя в исходном положении</translation>
    </message>
    <message>
      <source>Give them uniform masses</source>
      <translation>Задать массы однородных звеньев</translation>
    </message>
    <message>
      <source>How many times faster than the driver the second shaft turns</source>
      <translation>Во сколько раз второй вал вращается быстрее ведущего</translation>
    </message>
    <message>
      <source>Import a table</source>
      <translation>Импорт таблицы</translation>
    </message>
    <message>
      <source>Import…</source>
      <translation>Импорт…</translation>
    </message>
    <message>
      <source>Insert a row</source>
      <translation>Добавить строку</translation>
    </message>
    <message>
      <source>Lever</source>
      <translation>Рычаг</translation>
    </message>
    <message>
      <source>Motor and loads</source>
      <translation>Двигатель и нагрузки</translation>
    </message>
    <message>
      <source>Motor of the driver “{name}”</source>
      <translation>Двигатель привода «{name}»</translation>
    </message>
    <message>
      <source>Move the mechanism as these charts show</source>
      <translation>Привести механизм в движение по этим графикам</translation>
    </message>
    <message>
      <source>No force acts on these links in this position.</source>
      <translation>В этом положении на эти звенья силы не действуют.</translation>
    </message>
    <message>
      <source>Nothing acts on the links yet. Give them masses, or add a load.</source>
      <translation>На звенья пока ничто не действует. Задайте массы или добавьте нагрузку.</translation>
    </message>
    <message>
      <source>Only on links hinged to the frame</source>
      <translation>Только на звеньях, шарнирно связанных со стойкой</translation>
    </message>
    <message>
      <source>Play it</source>
      <translation>Показать</translation>
    </message>
    <message>
      <source>Reactions in the pairs, the balancing moment and counterweights</source>
      <translation>Реакции в парах, уравновешивающий момент и противовесы</translation>
    </message>
    <message>
      <source>Read against</source>
      <translation>Аргумент</translation>
    </message>
    <message>
      <source>Reduced inertia</source>
      <translation>Приведённый момент инерции</translation>
    </message>
    <message>
      <source>Remove rows</source>
      <translation>Удалить строки</translation>
    </message>
    <message>
      <source>Return stroke</source>
      <translation>Обратный ход</translation>
    </message>
    <message>
      <source>Row {row} has nothing in its first column.</source>
      <translation>В строке {row} не заполнен первый столбец.</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Доля</translation>
    </message>
    <message>
      <source>Spreadsheets and text</source>
      <translation>Таблицы и текст</translation>
    </message>
    <message>
      <source>Table of the load “{name}”</source>
      <translation>Таблица нагрузки «{name}»</translation>
    </message>
    <message>
      <source>Tangents</source>
      <translation>Касательные</translation>
    </message>
    <message>
      <source>The coefficient of fluctuation: how much the speed may swing, as a share of its mean</source>
      <translation>Коэффициент неравномерности: допустимый размах скорости в долях от средней</translation>
    </message>
    <message>
      <source>The coordinate runs from {low} to {high} {unit}. Fill in the return only if the load differs while the coordinate falls. Repeat a coordinate for a jump. Remove all rows for a constant load.</source>
      <translation>Координата меняется от {low} до {high} {unit}. Обратный ход заполняйте, только если при убывании координаты нагрузка другая. Для скачка повторите координату. Для постоянной нагрузки удалите все строки.</translation>
    </message>
    <message>
      <source>The counterweights are now part of their links' masses.</source>
      <translation>Противовесы включены в массы своих звеньев.</translation>
    </message>
    <message>
      <source>The distance of a counterweight from its hinge, as a share of the link's length</source>
      <translation>Расстояние от противовеса до шарнира в долях длины звена</translation>
    </message>
    <message>
      <source>The first column turns back in row {row}. Put the rows in order.</source>
      <translation>В строке {row} нарушен порядок первого столбца. Упорядочите строки.</translation>
    </message>
    <message>
      <source>The flywheel is now part of the inertia of link {link}.</source>
      <translation>Маховик включён в момент инерции звена {link}.</translation>
    </message>
    <message>
      <source>The links now weigh as steel bars would. Change their masses in Properties.</source>
      <translation>Звеньям заданы массы стальных стержней. Изменить их можно в свойствах.</translation>
    </message>
    <message>
      <source>The mean diameter of the rim on that shaft</source>
      <translation>Средний диаметр обода на этом валу</translation>
    </message>
    <message>
      <source>The motor is used for the true motion only. Its values count in the direction that the driver runs.</source>
      <translation>Двигатель учитывается только в истинном движении. Его величины отсчитываются в направлении движения привода.</translation>
    </message>
    <message>
      <source>The motor's effort</source>
      <translation>Усилие двигателя</translation>
    </message>
    <message>
      <source>The reduced model, the flywheel and the true motion</source>
      <translation>Динамическая модель, маховик и истинное движение</translation>
    </message>
    <message>
      <source>The values are</source>
      <translation>Значения</translation>
    </message>
    <message>
      <source>This is a limit position, where forces have no bound. Move the mechanism.</source>
      <translation>Это предельное положение, силы в нём не ограничены. Сдвиньте механизм.</translation>
    </message>
    <message>
      <source>This table takes two columns, but three were given.</source>
      <translation>В этой таблице два столбца, а передано три.</translation>
    </message>
    <message>
      <source>Uniform masses</source>
      <translation>Массы однородных звеньев</translation>
    </message>
    <message>
      <source>Work and energy</source>
      <translation>Работа и энергия</translation>
    </message>
    <message>
      <source>auto</source>
      <translation>авто</translation>
    </message>
    <message>
      <source>depends on the speed</source>
      <translation>зависит от скорости</translation>
    </message>
    <message>
      <source>discrepancy {value}%</source>
      <translation>расхождение {value} %</translation>
    </message>
    <message>
      <source>factors of {size} {unit}</source>
      <translation>доли от {size} {unit}</translation>
    </message>
    <message>
      <source>forces along the load</source>
      <translation>силы по направлению нагрузки</translation>
    </message>
    <message>
      <source>moments</source>
      <translation>моменты</translation>
    </message>
    <message>
      <source>not given</source>
      <translation>не задано</translation>
    </message>
    <message>
      <source>the angle of {name}</source>
      <translation>угол привода {name}</translation>
    </message>
    <message>
      <source>the same at every speed</source>
      <translation>постоянно</translation>
    </message>
    <message>
      <source>the travel of {name}</source>
      <translation>перемещение {name}</translation>
    </message>
    <message>
      <source>while it falls</source>
      <translation>при убывании</translation>
    </message>
    <message>
      <source>while it rises</source>
      <translation>при возрастании</translation>
    </message>
  </context>
</TS>
