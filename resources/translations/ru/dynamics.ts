<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>dynamics</name>
    <message>
      <source>A flywheel and a steady cycle need a shaft that turns round and round, but {reason}.</source>
      <translation>Для маховика и установившегося движения нужен непрерывно вращающийся вал, а здесь {reason}.</translation>
    </message>
    <message>
      <source>All pairs</source>
      <translation>Все пары</translation>
    </message>
    <message>
      <source>By virtual power</source>
      <translation>По возможным мощностям</translation>
    </message>
    <message>
      <source>Cast-iron rim</source>
      <translation>Чугунный обод</translation>
    </message>
    <message>
      <source>Coefficient of fluctuation</source>
      <translation>Коэффициент неравномерности</translation>
    </message>
    <message>
      <source>Driver's shaft</source>
      <translation>Ведущий вал</translation>
    </message>
    <message>
      <source>Driving moment</source>
      <translation>Движущий момент</translation>
    </message>
    <message>
      <source>Each link's share, {unit}</source>
      <translation>Вклад каждого звена, {unit}</translation>
    </message>
    <message>
      <source>Each load's share, {unit}</source>
      <translation>Вклад каждой нагрузки, {unit}</translation>
    </message>
    <message>
      <source>Friction</source>
      <translation>Трение</translation>
    </message>
    <message>
      <source>Friction loss</source>
      <translation>Потери на трение</translation>
    </message>
    <message>
      <source>Inertia to add</source>
      <translation>Добавочный момент инерции</translation>
    </message>
    <message>
      <source>Mean diameter</source>
      <translation>Средний диаметр</translation>
    </message>
    <message>
      <source>Mean loss</source>
      <translation>Средние потери</translation>
    </message>
    <message>
      <source>Nothing resists the moment {names}: it only spins an idle roller.</source>
      <translation>Моменту {names} ничто не противодействует: он лишь раскручивает свободный ролик.</translation>
    </message>
    <message>
      <source>Reaction in {pair} on link {link}</source>
      <translation>Реакция в паре {pair} на звено {link}</translation>
    </message>
    <message>
      <source>Redundant constraints leave the reaction in “{name}” undetermined.</source>
      <translation>Из-за избыточных связей реакция в паре «{name}» статически неопределима.</translation>
    </message>
    <message>
      <source>Redundant constraints leave the reactions in {pairs} undetermined: they depend on how the links give.</source>
      <translation>Из-за избыточных связей реакции в парах {pairs} статически неопределимы: они зависят от податливости звеньев.</translation>
    </message>
    <message>
      <source>Rim speed</source>
      <translation>Окружная скорость</translation>
    </message>
    <message>
      <source>Self-locking against the loads: friction holds them, so the driver must push even where they help.</source>
      <translation>Самоторможение при обратном ходе: трение удерживает нагрузки, и привод должен двигать механизм даже там, где они помогают.</translation>
    </message>
    <message>
      <source>Self-locking at {at}: friction jams {links}, and no effort can move the mechanism there.</source>
      <translation>Самоторможение в положениях {at}: трение заклинивает звенья {links}, и никакое усилие не сдвинет механизм.</translation>
    </message>
    <message>
      <source>Shaft at ×{ratio:g}</source>
      <translation>Вал ×{ratio:g}</translation>
    </message>
    <message>
      <source>Side of the square section</source>
      <translation>Сторона квадратного сечения</translation>
    </message>
    <message>
      <source>Singular position at {at}: equilibrium alone does not give the reactions there.</source>
      <translation>Особое положение при {at}: из одних условий равновесия реакции в нём не найти.</translation>
    </message>
    <message>
      <source>Stall: the motor cannot keep the machine turning. The loads take {needed} N·m on average at the driver's speed, where the motor gives {given} N·m.</source>
      <translation>Остановка: двигатель не может поддерживать вращение. При заданной скорости нагрузкам нужно в среднем {needed} Н·м, а двигатель даёт {given} Н·м.</translation>
    </message>
    <message>
      <source>The arm of a counterweight must be longer than zero.</source>
      <translation>Плечо противовеса должно быть больше нуля.</translation>
    </message>
    <message>
      <source>The coefficient of fluctuation must be at least {least:g} and less than 2, such as 0.05.</source>
      <translation>Коэффициент неравномерности должен быть не меньше {least:g} и меньше 2, например 0.05.</translation>
    </message>
    <message>
      <source>The duration must be a number of seconds above zero.</source>
      <translation>Длительность должна быть положительным числом секунд.</translation>
    </message>
    <message>
      <source>The links have no masses yet, so they have neither weight nor inertia.</source>
      <translation>Массы звеньев ещё не заданы, поэтому нет ни сил тяжести, ни сил инерции.</translation>
    </message>
    <message>
      <source>The moment is not a finite number at {time:.4g} s.</source>
      <translation>При t = {time:.4g} с момент не является конечным числом.</translation>
    </message>
    <message>
      <source>The motion can only start between {low} and {high}.</source>
      <translation>Движение может начаться только между {low} и {high}.</translation>
    </message>
    <message>
      <source>The point “{name}” is not a hinge.</source>
      <translation>Точка «{name}» не является шарниром.</translation>
    </message>
    <message>
      <source>The ratio of the flywheel's speed to the driver's must be above zero.</source>
      <translation>Отношение скорости маховика к скорости привода должно быть больше нуля.</translation>
    </message>
    <message>
      <source>The reaction in “{name}” has no bound: it grows without end towards a change point or a limit position.</source>
      <translation>Реакция в паре «{name}» не ограничена: вблизи особого или предельного положения она растёт бесконечно.</translation>
    </message>
    <message>
      <source>The reduced model describes a machine with one degree of freedom, but {drivers} move this one independently. The force analysis still gives the effort of each.</source>
      <translation>Динамическая модель описывает машину с одной степенью подвижности, а здесь приводы {drivers} движутся независимо. Усилие каждого из них даёт силовой расчёт.</translation>
    </message>
    <message>
      <source>The rim's mean diameter must be more than {least} m.</source>
      <translation>Средний диаметр обода должен быть больше {least} м.</translation>
    </message>
    <message>
      <source>The same without a flywheel</source>
      <translation>То же без маховика</translation>
    </message>
    <message>
      <source>The share to cancel must be from 0 to 100%.</source>
      <translation>Уравновешиваемая доля должна быть от 0 до 100 %.</translation>
    </message>
    <message>
      <source>The speed must be a finite number, and the flywheel's inertia must not be negative.</source>
      <translation>Скорость должна быть конечным числом, а момент инерции маховика — неотрицательным.</translation>
    </message>
    <message>
      <source>The tables of the loads repeat only after more than {limit} turns.</source>
      <translation>Общий период таблиц нагрузок превышает предел по числу оборотов ({limit}).</translation>
    </message>
    <message>
      <source>The true motion needs inertia, but the reduced inertia is zero at {at}. Give the driving link a mass.</source>
      <translation>Закон движения определяется инерцией, но в положении {at} приведённый момент инерции равен нулю. Задайте массу ведущему звену.</translation>
    </message>
    <message>
      <source>Their friction is estimated as if there were no preload.</source>
      <translation>Трение в них оценено без учёта предварительного натяга.</translation>
    </message>
    <message>
      <source>There is no driver “{name}”.</source>
      <translation>Привода «{name}» нет.</translation>
    </message>
    <message>
      <source>W</source>
      <translation>Вт</translation>
    </message>
    <message>
      <source>With these dampers and this friction, no steady cycle has that fluctuation.</source>
      <translation>При таких демпферах и трении установившегося движения с этой неравномерностью нет.</translation>
    </message>
    <message>
      <source>friction in the pairs</source>
      <translation>трение в парах</translation>
    </message>
    <message>
      <source>none needed</source>
      <translation>не требуется</translation>
    </message>
    <message>
      <source>the driver cannot make a full turn</source>
      <translation>ведущее звено не может сделать полный оборот</translation>
    </message>
    <message>
      <source>the driver is kept within a range</source>
      <translation>ход привода ограничен диапазоном</translation>
    </message>
    <message>
      <source>the driver moves along a line</source>
      <translation>привод движется поступательно</translation>
    </message>
    <message>
      <source>the driver's speed is zero</source>
      <translation>скорость привода равна нулю</translation>
    </message>
    <message>
      <source>the motion does not repeat within the limit of turns</source>
      <translation>движение не повторяется за допустимое число оборотов</translation>
    </message>
    <message>
      <source>weight of {link}</source>
      <translation>вес звена {link}</translation>
    </message>
    <message>
      <source>would not keep turning</source>
      <translation>вращение прекратится</translation>
    </message>
    <message>
      <source>“{name}”</source>
      <translation>«{name}»</translation>
    </message>
  </context>
</TS>
