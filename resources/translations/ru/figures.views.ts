<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>figures.views</name>
    <message>
      <source>By d'Alembert's principle, the links are in equilibrium at {at} once their inertia forces and couples are added to the loads. The groups are set free one by one, from the last to the driving link. R₁₂ is the reaction of link 1 on link 2, h a force's arm, and ⟨R⟩ a length on the polygon in mm. Counter-clockwise moments are positive.</source>
      <translation>По принципу Даламбера звенья в положении {at} находятся в равновесии, если к нагрузкам добавить силы и моменты сил инерции. Группы рассматриваются по очереди, от последней к ведущему звену. R₁₂ — реакция звена 1 на звено 2, h — плечо силы, ⟨R⟩ — длина отрезка на плане сил в мм. Положительны моменты против часовой стрелки.</translation>
    </message>
    <message>
      <source>Chosen quantities</source>
      <translation>Выбранные величины</translation>
    </message>
    <message>
      <source>Counterweights</source>
      <translation>Противовесы</translation>
    </message>
    <message>
      <source>Diagrams. {subjects}</source>
      <translation>Диаграммы. {subjects}</translation>
    </message>
    <message>
      <source>Dynamic model and flywheel</source>
      <translation>Динамическая модель и маховик</translation>
    </message>
    <message>
      <source>Figures of the cycle</source>
      <translation>Показатели цикла</translation>
    </message>
    <message>
      <source>Flywheel</source>
      <translation>Маховик</translation>
    </message>
    <message>
      <source>Force analysis</source>
      <translation>Силовой расчёт</translation>
    </message>
    <message>
      <source>Forces over the cycle</source>
      <translation>Силы за цикл</translation>
    </message>
    <message>
      <source>Kinematic diagrams</source>
      <translation>Кинематические диаграммы</translation>
    </message>
    <message>
      <source>Kinematic scheme</source>
      <translation>Кинематическая схема</translation>
    </message>
    <message>
      <source>Loads and inertia</source>
      <translation>Нагрузки и силы инерции</translation>
    </message>
    <message>
      <source>Run-up and run-down</source>
      <translation>Разбег и выбег</translation>
    </message>
    <message>
      <source>Shaking force and moment</source>
      <translation>Главный вектор и главный момент сил инерции</translation>
    </message>
    <message>
      <source>Steady cycle</source>
      <translation>Установившееся движение</translation>
    </message>
    <message>
      <source>The diagrams cover the whole cycle at the driver's steady speed. Velocities and accelerations are exact derivatives. Travel counts from the drawn pose, and counter-clockwise is positive. Dots mark the extremes, and rings the position {position}.</source>
      <translation>Диаграммы построены для всего цикла при постоянной скорости привода. Скорости и ускорения — точные производные. Перемещение отсчитывается от исходного положения, положительное вращение — против часовой стрелки. Точками отмечены экстремумы, кружками — положение {position}.</translation>
    </message>
    <message>
      <source>The driver follows the true motion.</source>
      <translation>Привод движется по истинному закону.</translation>
    </message>
    <message>
      <source>The drivers run at their steady speeds.</source>
      <translation>Скорости приводов постоянны.</translation>
    </message>
    <message>
      <source>The mechanism is replaced by its driver alone, with the kinetic energy of all the links and the power of all the loads. The numbers are those at {at}.</source>
      <translation>Механизм заменяется одним звеном приведения, у которого кинетическая энергия всех звеньев и мощность всех нагрузок. Числа даны для положения {at}.</translation>
    </message>
    <message>
      <source>The tangents to the energy-mass diagram have the slopes ω²/2 of the greatest and the least speed. They cut the axis J = 0 at a and b.</source>
      <translation>Касательные к диаграмме энергомасс имеют наклоны ω²/2, отвечающие наибольшей и наименьшей скорости. Они пересекают ось J = 0 в точках a и b.</translation>
    </message>
    <message>
      <source>The velocity plan is turned by 90°, and each force is put at the image of its point. Its moment about the pole, times the scale factor, is its power. A couple M acts on the lever as M′ = M·ω/μ. All the powers must sum to zero.</source>
      <translation>План скоростей повёрнут на 90°, и каждая сила приложена в одноимённой точке плана. Её момент относительно полюса, умноженный на масштабный коэффициент, равен её мощности. Момент M переносится на рычаг как M′ = M·ω/μ. Сумма всех мощностей должна быть равна нулю.</translation>
    </message>
    <message>
      <source>True motion</source>
      <translation>Истинное движение</translation>
    </message>
    <message>
      <source>Zhukovsky's lever</source>
      <translation>Рычаг Жуковского</translation>
    </message>
    <message>
      <source>the time of a cycle</source>
      <translation>время цикла</translation>
    </message>
  </context>
</TS>
