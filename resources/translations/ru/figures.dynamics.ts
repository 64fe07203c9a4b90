<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>figures.dynamics</name>
    <message>
      <source>A rim speed of {speed} m/s is high for cast iron. Check the rim's strength, or make it of steel.</source>
      <translation>Окружная скорость {speed} м/с велика для чугуна. Проверьте обод на прочность или сделайте его стальным.</translation>
    </message>
    <message>
      <source>Acceleration in the steady cycle</source>
      <translation>Ускорение при установившемся движении</translation>
    </message>
    <message>
      <source>Angle, °</source>
      <translation>Угол, °</translation>
    </message>
    <message>
      <source>Balancing force</source>
      <translation>Уравновешивающая сила</translation>
    </message>
    <message>
      <source>Balancing moment</source>
      <translation>Уравновешивающий момент</translation>
    </message>
    <message>
      <source>Change in kinetic energy</source>
      <translation>Приращение кинетической энергии</translation>
    </message>
    <message>
      <source>Counterweights on these links cannot cancel it in every position; these leave the least.</source>
      <translation>Противовесы на этих звеньях не могут уравновесить его во всех положениях; выбранные оставляют наименьший остаток.</translation>
    </message>
    <message>
      <source>Energy-mass diagram</source>
      <translation>Диаграмма энергомасс (Виттенбауэра)</translation>
    </message>
    <message>
      <source>Equilibrium alone does not give the reactions of this group, so it has no polygon.</source>
      <translation>Из одних условий равновесия реакции этой группы не найти, поэтому плана сил у неё нет.</translation>
    </message>
    <message>
      <source>Force polygon</source>
      <translation>План сил</translation>
    </message>
    <message>
      <source>Friction jams the mechanism here, so there is no equilibrium to draw.</source>
      <translation>В этом положении трение заклинивает механизм, и равновесия нет.</translation>
    </message>
    <message>
      <source>Give the driver a motor to see the run-up.</source>
      <translation>Чтобы увидеть разбег, задайте приводу двигатель.</translation>
    </message>
    <message>
      <source>Give them masses, or add a load.</source>
      <translation>Задайте массы или добавьте нагрузку.</translation>
    </message>
    <message>
      <source>Group of links {links}</source>
      <translation>Группа звеньев {links}</translation>
    </message>
    <message>
      <source>Hodograph of the reaction in {pair}</source>
      <translation>Годограф реакции в паре {pair}</translation>
    </message>
    <message>
      <source>Hodograph of the shaking force</source>
      <translation>Годограф главного вектора сил инерции</translation>
    </message>
    <message>
      <source>It is let go from rest, with no motor and no flywheel.</source>
      <translation>Механизм отпущен из состояния покоя, без двигателя и маховика.</translation>
    </message>
    <message>
      <source>It starts from rest under the motor, with no flywheel added.</source>
      <translation>Пуск двигателя из состояния покоя, без маховика.</translation>
    </message>
    <message>
      <source>It swings to and fro with a period of {time} s.</source>
      <translation>Механизм колеблется с периодом {time} с.</translation>
    </message>
    <message>
      <source>Its derivative</source>
      <translation>Производная</translation>
    </message>
    <message>
      <source>Its moment about {point}</source>
      <translation>Её момент относительно {point}</translation>
    </message>
    <message>
      <source>J</source>
      <translation>Дж</translation>
    </message>
    <message>
      <source>Links {numbers}</source>
      <translation>Звенья {numbers}</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Нагрузка</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Среднее</translation>
    </message>
    <message>
      <source>N or N·m</source>
      <translation>Н или Н·м</translation>
    </message>
    <message>
      <source>N/mm</source>
      <translation>Н/мм</translation>
    </message>
    <message>
      <source>No counterweight on a link can lessen the shaking force.</source>
      <translation>Противовесами на звеньях главный вектор сил инерции не уменьшить.</translation>
    </message>
    <message>
      <source>No flywheel is needed to keep δ within {delta}.</source>
      <translation>Маховик не нужен: δ и без него не превышает {delta}.</translation>
    </message>
    <message>
      <source>Nothing acts on the links in this position.</source>
      <translation>В этом положении на звенья ничто не действует.</translation>
    </message>
    <message>
      <source>Nothing moves the mechanism from {at}.</source>
      <translation>Ничто не выводит механизм из положения {at}.</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Точка</translation>
    </message>
    <message>
      <source>Position against time</source>
      <translation>Положение во времени</translation>
    </message>
    <message>
      <source>Power</source>
      <translation>Мощность</translation>
    </message>
    <message>
      <source>Reactions</source>
      <translation>Реакции</translation>
    </message>
    <message>
      <source>Reactions over the cycle</source>
      <translation>Реакции за цикл</translation>
    </message>
    <message>
      <source>Reduced force of the loads</source>
      <translation>Приведённая сила нагрузок</translation>
    </message>
    <message>
      <source>Reduced moment of the loads</source>
      <translation>Приведённый момент нагрузок</translation>
    </message>
    <message>
      <source>Resisting and driving</source>
      <translation>Силы сопротивления и движущие силы</translation>
    </message>
    <message>
      <source>Shaking force</source>
      <translation>Главный вектор сил инерции</translation>
    </message>
    <message>
      <source>Shaking moment about {point}</source>
      <translation>Главный момент сил инерции относительно {point}</translation>
    </message>
    <message>
      <source>Speed against time</source>
      <translation>Скорость во времени</translation>
    </message>
    <message>
      <source>Speed in the steady cycle</source>
      <translation>Скорость при установившемся движении</translation>
    </message>
    <message>
      <source>Stall: the machine stops at {at} after {time} s.</source>
      <translation>Остановка: машина останавливается в положении {at} через {time} с.</translation>
    </message>
    <message>
      <source>Stall: the motor cannot start the machine from {at}.</source>
      <translation>Остановка: двигатель не может стронуть машину из положения {at}.</translation>
    </message>
    <message>
      <source>The driver gives the constant moment that balances a cycle's work.</source>
      <translation>Движущий момент постоянен и найден из равенства работ за цикл.</translation>
    </message>
    <message>
      <source>The equations of equilibrium of these links are solved together.</source>
      <translation>Уравнения равновесия этих звеньев решаются совместно.</translation>
    </message>
    <message>
      <source>The flywheel has {inertia} kg·m².</source>
      <translation>Момент инерции маховика {inertia} кг·м².</translation>
    </message>
    <message>
      <source>The greatest reactions</source>
      <translation>Наибольшие реакции</translation>
    </message>
    <message>
      <source>The greatest shaking force goes from {before} N to {after} N. Directions are those of the drawn pose.</source>
      <translation>Наибольший главный вектор сил инерции: было {before} Н, станет {after} Н. Направления даны для исходного положения.</translation>
    </message>
    <message>
      <source>The loads take no work over a cycle, so the machine would not stop with the motor off.</source>
      <translation>За цикл нагрузки не поглощают работы, поэтому без двигателя машина не остановится.</translation>
    </message>
    <message>
      <source>The mechanism comes to rest at {at} after {time} s.</source>
      <translation>Механизм приходит в покой в положении {at} через {time} с.</translation>
    </message>
    <message>
      <source>The motion is too fast to follow for so long; it is cut at {time} s.</source>
      <translation>Движение слишком быстрое для такой длительности; расчёт прерван на {time} с.</translation>
    </message>
    <message>
      <source>The motor drives the machine.</source>
      <translation>Машину вращает заданный двигатель.</translation>
    </message>
    <message>
      <source>The run-up takes {time} s.</source>
      <translation>Разбег длится {time} с.</translation>
    </message>
    <message>
      <source>The speed is still changing after {turns} turns; the rest is left out.</source>
      <translation>После {turns} оборотов скорость всё ещё меняется; дальнейшее движение не показано.</translation>
    </message>
    <message>
      <source>The travel ends at {at} after {time} s.</source>
      <translation>Ход заканчивается в положении {at} через {time} с.</translation>
    </message>
    <message>
      <source>There is no flywheel.</source>
      <translation>Маховика нет.</translation>
    </message>
    <message>
      <source>There is no shaking force to cancel.</source>
      <translation>Главный вектор сил инерции равен нулю, уравновешивать нечего.</translation>
    </message>
    <message>
      <source>With the motor off it stops at {at} after {time} s.</source>
      <translation>После отключения двигателя машина останавливается в положении {at} через {time} с.</translation>
    </message>
    <message>
      <source>Without a flywheel the machine would not keep turning at this mean speed.</source>
      <translation>Без маховика машина не смогла бы вращаться с такой средней скоростью.</translation>
    </message>
    <message>
      <source>Without a flywheel, δ = {delta}.</source>
      <translation>Без маховика δ = {delta}.</translation>
    </message>
    <message>
      <source>Work of the resisting and the driving forces</source>
      <translation>Работа сил сопротивления и движущих сил</translation>
    </message>
    <message>
      <source>a prime is a derivative by {coordinate}</source>
      <translation>штрих — производная по {coordinate}</translation>
    </message>
    <message>
      <source>a ring of density {density} kg/m³</source>
      <translation>кольцо плотностью {density} кг/м³</translation>
    </message>
    <message>
      <source>after</source>
      <translation>после</translation>
    </message>
    <message>
      <source>all drivers, reduced to the first</source>
      <translation>все приводы, приведённые к первому</translation>
    </message>
    <message>
      <source>as vectors, laid off at {scale}</source>
      <translation>векторно, в масштабе {scale}</translation>
    </message>
    <message>
      <source>balancing force, along the line of action</source>
      <translation>уравновешивающая сила, по линии зацепления</translation>
    </message>
    <message>
      <source>balancing moment</source>
      <translation>уравновешивающий момент</translation>
    </message>
    <message>
      <source>before</source>
      <translation>до</translation>
    </message>
    <message>
      <source>constant, from the work of a whole cycle</source>
      <translation>постоянная величина, по работе за цикл</translation>
    </message>
    <message>
      <source>discrepancy</source>
      <translation>расхождение</translation>
    </message>
    <message>
      <source>efficiency over the cycle</source>
      <translation>КПД за цикл</translation>
    </message>
    <message>
      <source>from the equilibrium of the groups</source>
      <translation>из равновесия групп</translation>
    </message>
    <message>
      <source>inertia force</source>
      <translation>сила инерции</translation>
    </message>
    <message>
      <source>lost to friction</source>
      <translation>потери на трение</translation>
    </message>
    <message>
      <source>moments on {links} about {point}</source>
      <translation>моменты сил на {links} относительно {point}</translation>
    </message>
    <message>
      <source>on the faster shaft</source>
      <translation>на быстроходном валу</translation>
    </message>
    <message>
      <source>on {link}</source>
      <translation>на звено {link}</translation>
    </message>
    <message>
      <source>run-down</source>
      <translation>выбег</translation>
    </message>
    <message>
      <source>run-up</source>
      <translation>разбег</translation>
    </message>
    <message>
      <source>steady cycles</source>
      <translation>установившееся движение</translation>
    </message>
    <message>
      <source>tangent for {speed}</source>
      <translation>касательная для {speed}</translation>
    </message>
    <message>
      <source>the equation of motion</source>
      <translation>уравнение движения</translation>
    </message>
    <message>
      <source>the flywheel on the driver's shaft</source>
      <translation>маховик на ведущем валу</translation>
    </message>
    <message>
      <source>the others</source>
      <translation>остальные</translation>
    </message>
    <message>
      <source>the tangent touches at {at}</source>
      <translation>касание при {at}</translation>
    </message>
    <message>
      <source>weight of the links</source>
      <translation>вес звеньев</translation>
    </message>
    <message>
      <source>where {reaction} acts, along the guide from {point}</source>
      <translation>точка приложения {reaction}, вдоль направляющей от {point}</translation>
    </message>
    <message>
      <source>α lies between a force and the path of its point</source>
      <translation>α — угол между силой и траекторией её точки</translation>
    </message>
  </context>
</TS>
