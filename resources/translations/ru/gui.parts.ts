<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>gui.parts</name>
    <message>
      <source>* marks a default that has not been checked against a standard.</source>
      <translation>* — значение по умолчанию не сверено со стандартом.</translation>
    </message>
    <message>
      <source>Add sheets</source>
      <translation>Добавление расчётов</translation>
    </message>
    <message>
      <source>All the sheets</source>
      <translation>Все расчёты</translation>
    </message>
    <message>
      <source>Calculation</source>
      <translation>Расчёт</translation>
    </message>
    <message>
      <source>Calculation sheets for the drive, shafts, bearings and joints</source>
      <translation>Расчёты привода, валов, подшипников и соединений</translation>
    </message>
    <message>
      <source>Change an input</source>
      <translation>Изменение исходных данных</translation>
    </message>
    <message>
      <source>Clear the inputs</source>
      <translation>Очистить исходные данные</translation>
    </message>
    <message>
      <source>Copy as a command</source>
      <translation>Копировать как команду</translation>
    </message>
    <message>
      <source>Delete the sheet</source>
      <translation>Удалить расчёт</translation>
    </message>
    <message>
      <source>Duplicate the sheet</source>
      <translation>Создать копию расчёта</translation>
    </message>
    <message>
      <source>Fill in an example</source>
      <translation>Заполнить примером</translation>
    </message>
    <message>
      <source>Follow the mechanism or another sheet</source>
      <translation>Брать значение из механизма или другого расчёта</translation>
    </message>
    <message>
      <source>From the mechanism's loads</source>
      <translation>По нагрузкам механизма</translation>
    </message>
    <message>
      <source>In this file</source>
      <translation>В этом файле</translation>
    </message>
    <message>
      <source>It follows {source}: {quantity}. Typing a value ends that.</source>
      <translation>Источник значения — {source}: {quantity}. Если ввести число, связь снимается.</translation>
    </message>
    <message>
      <source>Keep the value and stop following</source>
      <translation>Оставить значение и снять связь</translation>
    </message>
    <message>
      <source>Motor, belt, shaft and key of the driver “{name}”</source>
      <translation>Двигатель, ремень, вал и шпонка привода «{name}»</translation>
    </message>
    <message>
      <source>New name:</source>
      <translation>Новое имя:</translation>
    </message>
    <message>
      <source>No hinge, driver or other sheet gives a value of this kind</source>
      <translation>Ни шарниры, ни приводы, ни другие расчёты не дают такой величины</translation>
    </message>
    <message>
      <source>No sheet matches the search.</source>
      <translation>Ничего не найдено.</translation>
    </message>
    <message>
      <source>Parts</source>
      <translation>Детали</translation>
    </message>
    <message>
      <source>Pin and bearing of the hinge {name}</source>
      <translation>Палец и подшипник шарнира {name}</translation>
    </message>
    <message>
      <source>Rename the sheet</source>
      <translation>Переименование расчёта</translation>
    </message>
    <message>
      <source>Rename the sheet…</source>
      <translation>Переименовать расчёт…</translation>
    </message>
    <message>
      <source>Search the sheets: belt, key, weld…</source>
      <translation>Поиск расчёта: ремень, шпонка, сварка…</translation>
    </message>
    <message>
      <source>See the warnings below.</source>
      <translation>См. предупреждения ниже.</translation>
    </message>
    <message>
      <source>Size the motor, belt, shaft and key</source>
      <translation>Рассчитать двигатель, ремень, вал и шпонку</translation>
    </message>
    <message>
      <source>Size the pin and bearing</source>
      <translation>Рассчитать палец и подшипник</translation>
    </message>
    <message>
      <source>These sheets followed the deleted one: {names}.</source>
      <translation>От удалённого расчёта зависели: {names}.</translation>
    </message>
    <message>
      <source>Type what you know; sizes left empty are chosen.</source>
      <translation>Введите известное; незаданные размеры будут подобраны.</translation>
    </message>
    <message>
      <source>Usually {low} to {high}.</source>
      <translation>Обычно от {low} до {high}.</translation>
    </message>
    <message>
      <source>What can be done with this sheet</source>
      <translation>Действия с этим расчётом</translation>
    </message>
    <message>
      <source>chosen: {value}</source>
      <translation>принято: {value}</translation>
    </message>
    <message>
      <source>required</source>
      <translation>задайте</translation>
    </message>
  </context>
</TS>
