<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>model</name>
    <message>
      <source>A driver cannot turn “{link}” relative to itself.</source>
      <translation>Привод не может вращать звено «{link}» относительно него самого.</translation>
    </message>
    <message>
      <source>A driver takes either link, pivot and rpm, or slider and speed.</source>
      <translation>Привод задаётся либо ключами link, pivot и rpm, либо ключами slider и speed.</translation>
    </message>
    <message>
      <source>A finite number is needed here, not {value}.</source>
      <translation>Здесь нужно конечное число, а не {value}.</translation>
    </message>
    <message>
      <source>A length must be more than zero, but this one is {value:g}.</source>
      <translation>Длина должна быть больше нуля, а эта равна {value:g}.</translation>
    </message>
    <message>
      <source>A length needs two different points.</source>
      <translation>Длина задаётся между двумя разными точками.</translation>
    </message>
    <message>
      <source>A line needs two different points.</source>
      <translation>Прямая задаётся двумя разными точками.</translation>
    </message>
    <message>
      <source>A list of two values is needed here, not “{value}”.</source>
      <translation>Здесь нужен список из двух значений, а не «{value}».</translation>
    </message>
    <message>
      <source>A load takes a point with force = [fx, fy], or a moment.</source>
      <translation>Нагрузка задаётся ключами point и force = [fx, fy] или ключом moment.</translation>
    </message>
    <message>
      <source>A moving link needs at least one point.</source>
      <translation>Подвижному звену нужна хотя бы одна точка.</translation>
    </message>
    <message>
      <source>A name must be text of one character or more.</source>
      <translation>Имя должно быть текстом хотя бы из одного символа.</translation>
    </message>
    <message>
      <source>A number is needed here, not “{value}”.</source>
      <translation>Здесь нужно число, а не «{value}».</translation>
    </message>
    <message>
      <source>A table needs at least two rows that differ in the first column.</source>
      <translation>В таблице нужны хотя бы две строки с разными значениями в первом столбце.</translation>
    </message>
    <message>
      <source>Add it under [points], or correct the name.</source>
      <translation>Добавьте её в [points] или исправьте имя.</translation>
    </message>
    <message>
      <source>Cyrillic</source>
      <translation>кириллическая</translation>
    </message>
    <message>
      <source>Did you mean “{name}”?</source>
      <translation>Возможно, имелось в виду «{name}»?</translation>
    </message>
    <message>
      <source>Greek</source>
      <translation>греческая</translation>
    </message>
    <message>
      <source>In an internal mesh the ring needs more teeth than the wheel inside it.</source>
      <translation>Во внутреннем зацеплении у венца должно быть больше зубьев, чем у колеса внутри него.</translation>
    </message>
    <message>
      <source>In double quotes a backslash starts a special character. Write / or use single quotes.</source>
      <translation>В двойных кавычках обратная косая черта начинает специальный символ. Пишите / или используйте одинарные кавычки.</translation>
    </message>
    <message>
      <source>Latin</source>
      <translation>латинская</translation>
    </message>
    <message>
      <source>Link “{link}” does not hold the point “{point}”. Add it to the link's points, or name one of them.</source>
      <translation>Звено «{link}» не содержит точку «{point}». Добавьте её в точки звена или укажите одну из них.</translation>
    </message>
    <message>
      <source>Link “{link}” has more than {limit} typed lengths.</source>
      <translation>У звена «{link}» задано больше {limit} длин.</translation>
    </message>
    <message>
      <source>Link “{link}” has zero length.</source>
      <translation>Звено «{link}» имеет нулевую длину.</translation>
    </message>
    <message>
      <source>Numbers of teeth are whole numbers from 1 to {most}.</source>
      <translation>Числа зубьев — целые числа от 1 до {most}.</translation>
    </message>
    <message>
      <source>Points “{first}” and “{second}” are {distance:g} apart, which is nothing on the scale of the drawing. Move them apart, or look for a coordinate that is far too large.</source>
      <translation>Расстояние между точками «{first}» и «{second}» равно {distance:g} и ничтожно в масштабе чертежа. Раздвиньте их или найдите слишком большую координату.</translation>
    </message>
    <message>
      <source>Points “{first}” and “{second}” coincide. Move one of them.</source>
      <translation>Точки «{first}» и «{second}» совпадают. Сдвиньте одну из них.</translation>
    </message>
    <message>
      <source>The choices are {names}.</source>
      <translation>Возможные варианты: {names}.</translation>
    </message>
    <message>
      <source>The driver's angle is measured to the link's first other point, and has no direction.</source>
      <translation>Угол привода отсчитывается по направлению на первую из остальных точек звена, а оно не определено.</translation>
    </message>
    <message>
      <source>The first column must run one way, but it turns back here. Put the rows in order.</source>
      <translation>Первый столбец должен изменяться в одну сторону, а здесь он меняет направление. Расположите строки по порядку.</translation>
    </message>
    <message>
      <source>The key “{key}” is missing.</source>
      <translation>Не хватает ключа «{key}».</translation>
    </message>
    <message>
      <source>The letters look alike but differ: “{own}” is {own_alphabet} here, and {alphabet} there.</source>
      <translation>Буквы похожи, но различны: здесь «{own}» {own_alphabet}, а там {alphabet}.</translation>
    </message>
    <message>
      <source>The line has no direction.</source>
      <translation>Направление прямой не определено.</translation>
    </message>
    <message>
      <source>The line is not given. Add along = [P, Q] or angle.</source>
      <translation>Прямая не задана. Добавьте along = [P, Q] или angle.</translation>
    </message>
    <message>
      <source>The name “{name}” is also used in [{table}]. Points, sliders, slots and gears share one set of names, so rename one of the two.</source>
      <translation>Имя «{name}» уже занято в [{table}]. У точек, поступательных пар, пазов и зацеплений общий набор имён, поэтому измените одно из двух.</translation>
    </message>
    <message>
      <source>The number is too large: the limit is {limit:g}.</source>
      <translation>Число слишком велико: предел — {limit:g}.</translation>
    </message>
    <message>
      <source>The opacity must be from 0 to 1.</source>
      <translation>Непрозрачность должна быть от 0 до 1.</translation>
    </message>
    <message>
      <source>The output “{name}” is not a slider, a link, or a point with .x or .y added.</source>
      <translation>Выход «{name}» — это не поступательная пара, не звено и не точка с добавлением .x или .y.</translation>
    </message>
    <message>
      <source>The point “{name}” is listed twice.</source>
      <translation>Точка «{name}» указана дважды.</translation>
    </message>
    <message>
      <source>The pressure angle must be at least 0° and less than 90°.</source>
      <translation>Угол зацепления должен быть не меньше 0° и меньше 90°.</translation>
    </message>
    <message>
      <source>The speed is too small to compute with. Write 0 for a driver that stands still.</source>
      <translation>Скорость слишком мала для расчёта. Для неподвижного привода напишите 0.</translation>
    </message>
    <message>
      <source>The two ends of the range must differ.</source>
      <translation>Концы диапазона должны различаться.</translation>
    </message>
    <message>
      <source>The wheels have no carrier: no link holds both “{first}” and “{second}”. Add both centers to the frame, or to the link that carries the wheels.</source>
      <translation>У колёс нет водила: ни одно звено не содержит обе точки «{first}» и «{second}». Добавьте оба центра в стойку или в звено, несущее колёса.</translation>
    </message>
    <message>
      <source>The wheels have no radius.</source>
      <translation>Радиусы колёс равны нулю.</translation>
    </message>
    <message>
      <source>The wheels need two different centers.</source>
      <translation>Колёсам нужны два разных центра.</translation>
    </message>
    <message>
      <source>There is no driver or slider “{name}”.</source>
      <translation>Нет привода или поступательной пары «{name}».</translation>
    </message>
    <message>
      <source>There is no frame. If “{link}” is the fixed link, rename it “frame”.</source>
      <translation>Нет стойки. Если неподвижное звено — «{link}», переименуйте его в «frame».</translation>
    </message>
    <message>
      <source>There is no frame. Name the fixed link “frame”.</source>
      <translation>Нет стойки. Назовите неподвижное звено «frame».</translation>
    </message>
    <message>
      <source>There is no link “{name}”.</source>
      <translation>Нет звена «{name}».</translation>
    </message>
    <message>
      <source>There is no point “{name}”.</source>
      <translation>Нет точки «{name}».</translation>
    </message>
    <message>
      <source>There is no slider “{name}”.</source>
      <translation>Нет поступательной пары «{name}».</translation>
    </message>
    <message>
      <source>These lengths break the triangle inequality: {side} = {length:.12g} is more than the way {way} = {total:.12g}. Shorten the first, or lengthen the others.</source>
      <translation>Эти длины нарушают неравенство треугольника: {side} = {length:.12g} больше ломаной {way} = {total:.12g}. Уменьшите первую длину или увеличьте остальные.</translation>
    </message>
    <message>
      <source>This length is given twice, once from each end. Remove one.</source>
      <translation>Эта длина задана дважды, от каждого из концов. Оставьте одну запись.</translation>
    </message>
    <message>
      <source>Two different links are needed here, but both are “{link}”.</source>
      <translation>Здесь нужны два разных звена, а дважды указано «{link}».</translation>
    </message>
    <message>
      <source>[{table}] has {count} entries; the limit is {limit}.</source>
      <translation>Записей в [{table}]: {count}; предел — {limit}.</translation>
    </message>
    <message>
      <source>frame</source>
      <translation>стойка</translation>
    </message>
    <message>
      <source>“{key}” cannot be negative, but it is {value:g}.</source>
      <translation>Значение «{key}» не может быть отрицательным, а оно равно {value:g}.</translation>
    </message>
    <message>
      <source>“{other}” does not go with “{key}”. Remove one of them.</source>
      <translation>«{other}» несовместим с «{key}». Удалите один из этих ключей.</translation>
    </message>
    <message>
      <source>“{value}” is not one of: {choices}.</source>
      <translation>«{value}» нет среди допустимых значений: {choices}.</translation>
    </message>
  </context>
</TS>
