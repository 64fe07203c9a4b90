<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>sizing</name>
    <message>
      <source>1/s</source>
      <translation>1/с</translation>
    </message>
    <message>
      <source>All checks pass.</source>
      <translation>Все условия выполнены.</translation>
    </message>
    <message>
      <source>Allowable</source>
      <translation>Предел</translation>
    </message>
    <message>
      <source>Checks</source>
      <translation>Проверки</translation>
    </message>
    <message>
      <source>FAILS</source>
      <translation>НЕТ</translation>
    </message>
    <message>
      <source>Fails: {checks}.</source>
      <translation>Не выполняется: {checks}.</translation>
    </message>
    <message>
      <source>Give only one of {inputs}.</source>
      <translation>Задайте только одну из величин: {inputs}.</translation>
    </message>
    <message>
      <source>Give {inputs} or {last}.</source>
      <translation>Задайте: {inputs} или {last}.</translation>
    </message>
    <message>
      <source>Give {inputs}.</source>
      <translation>Задайте: {inputs}.</translation>
    </message>
    <message>
      <source>Given</source>
      <translation>Исходные данные</translation>
    </message>
    <message>
      <source>It cannot be less than {limit}.</source>
      <translation>Значение не может быть меньше {limit}.</translation>
    </message>
    <message>
      <source>It cannot be more than {limit}.</source>
      <translation>Значение не может быть больше {limit}.</translation>
    </message>
    <message>
      <source>It has no result “{name}”.</source>
      <translation>В нём нет результата «{name}».</translation>
    </message>
    <message>
      <source>It must be a whole number.</source>
      <translation>Нужно целое число.</translation>
    </message>
    <message>
      <source>It must be greater than zero.</source>
      <translation>Значение должно быть больше нуля.</translation>
    </message>
    <message>
      <source>Joints of parts</source>
      <translation>Соединения деталей</translation>
    </message>
    <message>
      <source>MPa</source>
      <translation>МПа</translation>
    </message>
    <message>
      <source>M_eq</source>
      <translation>M_экв</translation>
    </message>
    <message>
      <source>Margin</source>
      <translation>Запас</translation>
    </message>
    <message>
      <source>Mean power</source>
      <translation>Средняя мощность</translation>
    </message>
    <message>
      <source>Mean reaction</source>
      <translation>Средняя реакция</translation>
    </message>
    <message>
      <source>Mean relative speed</source>
      <translation>Средняя относительная частота вращения</translation>
    </message>
    <message>
      <source>Mean torque</source>
      <translation>Средний вращающий момент</translation>
    </message>
    <message>
      <source>More than {count} sheets follow each other.</source>
      <translation>Цепочка расчётов длиннее {count}.</translation>
    </message>
    <message>
      <source>No size in the table passes every check. The closest is shown.</source>
      <translation>Ни один размер из таблицы не проходит всех проверок. Показан ближайший.</translation>
    </message>
    <message>
      <source>Not checked against a standard, and yours to change: {values}.</source>
      <translation>Не сверено со стандартом и может быть изменено: {values}.</translation>
    </message>
    <message>
      <source>Nothing loads it. Give the links masses, or add a load.</source>
      <translation>Нагрузки нет. Задайте массы звеньев или добавьте нагрузку.</translation>
    </message>
    <message>
      <source>P_eq</source>
      <translation>P_экв</translation>
    </message>
    <message>
      <source>Peak force</source>
      <translation>Наибольшая сила</translation>
    </message>
    <message>
      <source>Peak power</source>
      <translation>Наибольшая мощность</translation>
    </message>
    <message>
      <source>Peak reaction</source>
      <translation>Наибольшая реакция</translation>
    </message>
    <message>
      <source>Peak torque</source>
      <translation>Наибольший вращающий момент</translation>
    </message>
    <message>
      <source>Power transmission</source>
      <translation>Механические передачи</translation>
    </message>
    <message>
      <source>Reaction for a bearing's life</source>
      <translation>Реакция для расчёта ресурса подшипника</translation>
    </message>
    <message>
      <source>Result: {answers}.</source>
      <translation>Результат: {answers}.</translation>
    </message>
    <message>
      <source>Root mean square torque</source>
      <translation>Среднеквадратичный момент</translation>
    </message>
    <message>
      <source>Shafts, bearings and couplings</source>
      <translation>Валы, подшипники и муфты</translation>
    </message>
    <message>
      <source>Sliding speed</source>
      <translation>Скорость скольжения</translation>
    </message>
    <message>
      <source>Speed of rotation</source>
      <translation>Частота вращения</translation>
    </message>
    <message>
      <source>The cycle gives no finite value of “{quantity}”.</source>
      <translation>За цикл величина «{quantity}» не имеет конечного значения.</translation>
    </message>
    <message>
      <source>The driver does no net work over a cycle. Add a working load or friction.</source>
      <translation>Привод не совершает работы за цикл. Добавьте полезную нагрузку или трение.</translation>
    </message>
    <message>
      <source>The driver “{name}” slides, so it has no motor shaft to size.</source>
      <translation>Привод «{name}» поступательный: у него нет вала двигателя, который можно рассчитать.</translation>
    </message>
    <message>
      <source>The method is common handbook practice. It does not show conformity to any standard.</source>
      <translation>Методика взята из справочной практики и не подтверждает соответствия какому-либо стандарту.</translation>
    </message>
    <message>
      <source>The sheet {sheet} has no input “{name}”.</source>
      <translation>В расчёте {sheet} нет величины «{name}».</translation>
    </message>
    <message>
      <source>The sheets follow each other in a ring: {ring}.</source>
      <translation>Расчёты ссылаются друг на друга по кругу: {ring}.</translation>
    </message>
    <message>
      <source>There is a sheet “{name}” already.</source>
      <translation>Расчёт «{name}» уже есть.</translation>
    </message>
    <message>
      <source>There is no hinge “{name}”.</source>
      <translation>Шарнира «{name}» нет.</translation>
    </message>
    <message>
      <source>There is no sheet “{name}”.</source>
      <translation>Расчёта «{name}» нет.</translation>
    </message>
    <message>
      <source>They do not measure the same kind of thing.</source>
      <translation>У этих величин разная размерность.</translation>
    </message>
    <message>
      <source>W/(m²·K)</source>
      <translation>Вт/(м²·К)</translation>
    </message>
    <message>
      <source>With these inputs {formula} has no value.</source>
      <translation>При этих данных выражение {formula} не имеет значения.</translation>
    </message>
    <message>
      <source>Worked out. There is nothing to check.</source>
      <translation>Расчёт выполнен. Проверок в нём нет.</translation>
    </message>
    <message>
      <source>Write a source as hinges.POINT:quantity, drivers.NAME:quantity or sheets.NAME:result.</source>
      <translation>Источник записывают так: hinges.ТОЧКА:величина, drivers.ИМЯ:величина или sheets.ИМЯ:результат.</translation>
    </message>
    <message>
      <source>by default</source>
      <translation>по умолчанию</translation>
    </message>
    <message>
      <source>default, unchecked</source>
      <translation>по умолчанию, не сверено</translation>
    </message>
    <message>
      <source>follows {source}</source>
      <translation>источник: {source}</translation>
    </message>
    <message>
      <source>h</source>
      <translation>ч</translation>
    </message>
    <message>
      <source>kW</source>
      <translation>кВт</translation>
    </message>
    <message>
      <source>kg/m³</source>
      <translation>кг/м³</translation>
    </message>
    <message>
      <source>km</source>
      <translation>км</translation>
    </message>
    <message>
      <source>km/h</source>
      <translation>км/ч</translation>
    </message>
    <message>
      <source>million turns</source>
      <translation>млн об.</translation>
    </message>
    <message>
      <source>mm²</source>
      <translation>мм²</translation>
    </message>
    <message>
      <source>mm³</source>
      <translation>мм³</translation>
    </message>
    <message>
      <source>mm⁴</source>
      <translation>мм⁴</translation>
    </message>
    <message>
      <source>m²</source>
      <translation>м²</translation>
    </message>
    <message>
      <source>no</source>
      <translation>нет</translation>
    </message>
    <message>
      <source>passes</source>
      <translation>да</translation>
    </message>
    <message>
      <source>the driver “{name}”</source>
      <translation>привод «{name}»</translation>
    </message>
    <message>
      <source>the hinge “{name}”</source>
      <translation>шарнир «{name}»</translation>
    </message>
    <message>
      <source>the sheet “{name}”</source>
      <translation>расчёт «{name}»</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>да</translation>
    </message>
    <message>
      <source>{input} cannot follow {source}. {cause}</source>
      <translation>{input} не получает значения; источник — {source}. {cause}</translation>
    </message>
    <message>
      <source>{input} is {value}, outside the method's span of {low} to {high}.</source>
      <translation>{input}: значение {value} вне области применения методики, от {low} до {high}.</translation>
    </message>
    <message>
      <source>°/m</source>
      <translation>°/м</translation>
    </message>
    <message>
      <source>µm</source>
      <translation>мкм</translation>
    </message>
    <message>
      <source>µm/MPa</source>
      <translation>мкм/МПа</translation>
    </message>
    <message>
      <source>σ_b</source>
      <translation>σ_и</translation>
    </message>
    <message>
      <source>σ_br</source>
      <translation>σ_см</translation>
    </message>
    <message>
      <source>σ_eq</source>
      <translation>σ_экв</translation>
    </message>
    <message>
      <source>σ_u</source>
      <translation>σ_в</translation>
    </message>
    <message>
      <source>σ_y</source>
      <translation>σ_т</translation>
    </message>
    <message>
      <source>“{label}” ({name})</source>
      <translation>«{label}» ({name})</translation>
    </message>
    <message>
      <source>“{quantity}” is {value}, beyond the table; the values for {edge} are used.</source>
      <translation>Величина «{quantity}» равна {value} и выходит за таблицу; взяты значения для {edge}.</translation>
    </message>
    <message>
      <source>“{quantity}” is {value}, but the table goes from {low} to {high}. Give {input} yourself.</source>
      <translation>Величина «{quantity}» равна {value}, а таблица охватывает от {low} до {high}. Задайте сами: {input}.</translation>
    </message>
    <message>
      <source>“{small}”, {value}, cannot be more than “{large}”, {limit}.</source>
      <translation>Величина «{small}», {value}, не может быть больше величины «{large}», {limit}.</translation>
    </message>
    <message>
      <source>“{small}”, {value}, must be less than “{large}”, {limit}.</source>
      <translation>Величина «{small}», {value}, должна быть меньше величины «{large}», {limit}.</translation>
    </message>
    <message>
      <source>“{typed}” is none of these: {options}.</source>
      <translation>«{typed}» нет среди допустимых значений: {options}.</translation>
    </message>
  </context>
</TS>
