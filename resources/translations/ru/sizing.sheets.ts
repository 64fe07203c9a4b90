<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>sizing.sheets</name>
    <message>
      <source>0 for spur gears, 8–20° for helical, up to 40° for herringbone.</source>
      <translation>0 для прямозубых, 8–20° для косозубых, до 40° для шевронных.</translation>
    </message>
    <message>
      <source>0.2–0.3 for metal on metal, 0.4–0.5 with a soft gasket.</source>
      <translation>0.2–0.3 для металлического стыка, 0.4–0.5 с мягкой прокладкой.</translation>
    </message>
    <message>
      <source>0.2–0.4 MPa if dry, 0.6–0.8 for steel in oil.</source>
      <translation>0.2–0.4 МПа всухую, 0.6–0.8 для стали в масле.</translation>
    </message>
    <message>
      <source>0.315–0.5 midway between bearings, 0.25–0.4 off centre, 0.2–0.25 overhung.</source>
      <translation>0.315–0.5 при симметричном расположении, 0.25–0.4 при несимметричном, 0.2–0.25 при консольном.</translation>
    </message>
    <message>
      <source>1 for 30–50 pitches, 1.25 under 25, 0.8 over 60.</source>
      <translation>1 при 30–50 шагах, 1.25 при менее чем 25, 0.8 при более чем 60.</translation>
    </message>
    <message>
      <source>1 for a static load, 0 for a pulsating one, −1 for a reversed one.</source>
      <translation>1 при статической нагрузке, 0 при отнулевой, −1 при симметричной.</translation>
    </message>
    <message>
      <source>1 for a steady load, 1.2–1.5 with shocks.</source>
      <translation>1 при спокойной нагрузке, 1.2–1.5 с толчками.</translation>
    </message>
    <message>
      <source>1 for one shift, 1.25 for two, 1.5 for three.</source>
      <translation>1 при одной смене, 1.25 при двух, 1.5 при трёх.</translation>
    </message>
    <message>
      <source>1 if steady; with shocks, 1–1.2 if light, 1.3–1.8 if moderate, 1.8–3 if heavy.</source>
      <translation>1 при спокойной нагрузке; с толчками: 1–1.2 при лёгких, 1.3–1.8 при умеренных, 1.8–3 при сильных.</translation>
    </message>
    <message>
      <source>1 if the inner ring turns, 1.2 if the outer does.</source>
      <translation>1, если вращается внутреннее кольцо, и 1.2, если наружное.</translation>
    </message>
    <message>
      <source>1 up to 60°, 1.25 above.</source>
      <translation>1 до 60°, 1.25 при большем угле.</translation>
    </message>
    <message>
      <source>1 with a movable shaft, 1.1 with an idler, 1.25 with neither.</source>
      <translation>1 с подвижным валом, 1.1 с натяжной звёздочкой, 1.25 без регулировки.</translation>
    </message>
    <message>
      <source>1.15 for a steady load and a slope under 40°.</source>
      <translation>1.15 при спокойной нагрузке и наклоне до 40°.</translation>
    </message>
    <message>
      <source>1.2 with a fluid or elastic coupling, and otherwise 1.5–2.5.</source>
      <translation>1.2 с гидромуфтой или упругой муфтой, иначе 1.5–2.5.</translation>
    </message>
    <message>
      <source>1.25–2 for a steady load, 2–4 for a varying one.</source>
      <translation>1.25–2 при постоянной нагрузке, 2–4 при переменной.</translation>
    </message>
    <message>
      <source>1.5 if periodic, 1 by drip, 0.8 in a bath.</source>
      <translation>1.5 при периодическом, 1 при капельном, 0.8 в масляной ванне.</translation>
    </message>
    <message>
      <source>1.7 in cast steel, 1.4 in low-alloy steel.</source>
      <translation>1.7 в стальном литье, 1.4 в низколегированной стали.</translation>
    </message>
    <message>
      <source>1.75 for cars, 2.5 for lorries.</source>
      <translation>1.75 для легковых автомобилей, 2.5 для грузовых.</translation>
    </message>
    <message>
      <source>12–15 MPa is usual.</source>
      <translation>Обычно 12–15 МПа.</translation>
    </message>
    <message>
      <source>15–20 MPa is usual.</source>
      <translation>Обычно 15–20 МПа.</translation>
    </message>
    <message>
      <source>1–1.5 for smooth machines, 1.5–2 for varying load, 2.5–3 for shocks.</source>
      <translation>1–1.5 при спокойной работе, 1.5–2 при переменной нагрузке, 2.5–3 при ударах.</translation>
    </message>
    <message>
      <source>20Kh</source>
      <translation>20Х</translation>
    </message>
    <message>
      <source>300 for rubber-fabric, 250 for cotton, 200 for leather.</source>
      <translation>300 для резинотканевого, 250 для хлопчатобумажного, 200 для кожаного.</translation>
    </message>
    <message>
      <source>35Kh</source>
      <translation>35Х</translation>
    </message>
    <message>
      <source>35KhGSA</source>
      <translation>35ХГСА</translation>
    </message>
    <message>
      <source>35–45 MPa if engaged running, 90–120 if at rest.</source>
      <translation>35–45 МПа при включении на ходу, 90–120 в покое.</translation>
    </message>
    <message>
      <source>40Kh, 240 HB</source>
      <translation>40Х, 240 HB</translation>
    </message>
    <message>
      <source>40Kh, 270 HB</source>
      <translation>40Х, 270 HB</translation>
    </message>
    <message>
      <source>40KhN</source>
      <translation>40ХН</translation>
    </message>
    <message>
      <source>50 m at 40 km/h, or 12 m at 20 km/h.</source>
      <translation>50 м при 40 км/ч или 12 м при 20 км/ч.</translation>
    </message>
    <message>
      <source>6 if level, 3 at 40°, 1 if upright.</source>
      <translation>6 для горизонтальной передачи, 3 при 40°, 1 для вертикальной.</translation>
    </message>
    <message>
      <source>600–700 MPa for induction-hardened alloy steel.</source>
      <translation>600–700 МПа для легированной стали с закалкой ТВЧ.</translation>
    </message>
    <message>
      <source>60–90 MPa for a steel key.</source>
      <translation>60–90 МПа для стальной шпонки.</translation>
    </message>
    <message>
      <source>A bar welded to a wall by two fillets along its depth, or by a butt weld.</source>
      <translation>Консоль, приваренная к стенке двумя угловыми швами по высоте или стыковым швом.</translation>
    </message>
    <message>
      <source>A cross pin, an axial pin or a cantilever pin: its diameter, or the load that it carries.</source>
      <translation>Поперечный, осевой или консольный штифт: диаметр или допускаемая нагрузка.</translation>
    </message>
    <message>
      <source>A fillet or butt weld under a direct load: its length, or the load that it carries.</source>
      <translation>Угловой или стыковой сварной шов при центральной нагрузке: длина или допускаемая сила.</translation>
    </message>
    <message>
      <source>A first diameter for a shaft from its torque, by strength and by stiffness.</source>
      <translation>Предварительный диаметр вала по вращающему моменту, из условий прочности и жёсткости.</translation>
    </message>
    <message>
      <source>A frequency factor of 1 holds up to 300 loadings a minute.</source>
      <translation>Коэффициент частоты равен 1 только до 300 нагружений в минуту.</translation>
    </message>
    <message>
      <source>A grid or a circle has its centre at the origin.</source>
      <translation>Центр сетки или окружности лежит в начале координат.</translation>
    </message>
    <message>
      <source>A group needs at least two fasteners in different places.</source>
      <translation>Нужны хотя бы два болта или две заклёпки в разных точках.</translation>
    </message>
    <message>
      <source>A journal is usually 0.3 to 3 diameters long.</source>
      <translation>Длина цапфы обычно составляет от 0.3 до 3 диаметров.</translation>
    </message>
    <message>
      <source>A segment key for a shaft, how many are needed, and the torque that they carry.</source>
      <translation>Размеры и число сегментных шпонок для вала, допускаемый момент.</translation>
    </message>
    <message>
      <source>A shank 1 mm over the thread is the rule from M10 to M24. Confirm it for this size.</source>
      <translation>Стержень на 1 мм больше резьбы принят для болтов от M10 до M24. Для этого размера уточните диаметр.</translation>
    </message>
    <message>
      <source>A tube or hub under bending and torque, or a flat flange under its bolts' force.</source>
      <translation>Труба или ступица при изгибе и кручении либо плоский фланец под силой болтов.</translation>
    </message>
    <message>
      <source>Actual centre distance</source>
      <translation>Фактическое межосевое расстояние</translation>
    </message>
    <message>
      <source>Actual helix angle</source>
      <translation>Фактический угол наклона зубьев</translation>
    </message>
    <message>
      <source>Actual ratio</source>
      <translation>Фактическое передаточное число</translation>
    </message>
    <message>
      <source>Addend of the endurance limit</source>
      <translation>Слагаемое в пределе выносливости</translation>
    </message>
    <message>
      <source>Adhesion along the road</source>
      <translation>Коэффициент продольного сцепления</translation>
    </message>
    <message>
      <source>Adhesion sideways</source>
      <translation>Коэффициент поперечного сцепления</translation>
    </message>
    <message>
      <source>Allowable bearing stress</source>
      <translation>Допускаемое напряжение смятия</translation>
    </message>
    <message>
      <source>Allowable bending stress</source>
      <translation>Допускаемое напряжение изгиба</translation>
    </message>
    <message>
      <source>Allowable bending stress of the wheel</source>
      <translation>Допускаемое напряжение изгиба колеса</translation>
    </message>
    <message>
      <source>Allowable contact stress</source>
      <translation>Допускаемое контактное напряжение</translation>
    </message>
    <message>
      <source>Allowable error of the ratio</source>
      <translation>Допускаемое отклонение передаточного числа</translation>
    </message>
    <message>
      <source>Allowable impacts</source>
      <translation>Допускаемое число ударов</translation>
    </message>
    <message>
      <source>Allowable pressure</source>
      <translation>Допускаемое давление</translation>
    </message>
    <message>
      <source>Allowable shear stress</source>
      <translation>Допускаемое касательное напряжение</translation>
    </message>
    <message>
      <source>Allowable shear stress of the pins</source>
      <translation>Допускаемое напряжение среза штифтов</translation>
    </message>
    <message>
      <source>Allowable shear stress of the shaft</source>
      <translation>Допускаемое напряжение кручения вала</translation>
    </message>
    <message>
      <source>Allowable shear stress of the sleeve</source>
      <translation>Допускаемое напряжение кручения втулки</translation>
    </message>
    <message>
      <source>Allowable speed</source>
      <translation>Допускаемая скорость</translation>
    </message>
    <message>
      <source>Allowable stress of the parent metal</source>
      <translation>Допускаемое напряжение основного металла</translation>
    </message>
    <message>
      <source>Allowable stress of the plate beside the weld</source>
      <translation>Допускаемое напряжение листа у шва</translation>
    </message>
    <message>
      <source>Allowable stress of the weld</source>
      <translation>Допускаемое напряжение шва</translation>
    </message>
    <message>
      <source>Allowable temperature of the oil</source>
      <translation>Допускаемая температура масла</translation>
    </message>
    <message>
      <source>Allowable tensile stress</source>
      <translation>Допускаемое напряжение растяжения</translation>
    </message>
    <message>
      <source>Allowable twist</source>
      <translation>Допускаемый угол закручивания</translation>
    </message>
    <message>
      <source>Allowable useful load</source>
      <translation>Допускаемая удельная окружная сила</translation>
    </message>
    <message>
      <source>Allowance for a keyway</source>
      <translation>Надбавка на шпоночный паз</translation>
    </message>
    <message>
      <source>Ambient temperature</source>
      <translation>Температура воздуха</translation>
    </message>
    <message>
      <source>Amplitude and mean of the shear stress</source>
      <translation>Амплитуда и среднее напряжение кручения</translation>
    </message>
    <message>
      <source>Amplitude of the bending stress</source>
      <translation>Амплитуда напряжений изгиба</translation>
    </message>
    <message>
      <source>An odd number of links needs an offset link, which is weaker.</source>
      <translation>При нечётном числе звеньев нужно переходное звено, а оно слабее.</translation>
    </message>
    <message>
      <source>An overhung journal in a plain bearing: bending, pressure, and the clearance that its slope takes up.</source>
      <translation>Концевая цапфа в подшипнике скольжения: изгиб, давление и зазор, выбираемый перекосом.</translation>
    </message>
    <message>
      <source>Angle of the first fastener</source>
      <translation>Угол первого болта или заклёпки</translation>
    </message>
    <message>
      <source>Angle of twist</source>
      <translation>Угол закручивания</translation>
    </message>
    <message>
      <source>Angle of wrap</source>
      <translation>Угол обхвата</translation>
    </message>
    <message>
      <source>Area of a face</source>
      <translation>Площадь поверхности трения</translation>
    </message>
    <message>
      <source>Area of the housing</source>
      <translation>Площадь поверхности корпуса</translation>
    </message>
    <message>
      <source>Arm of the force</source>
      <translation>Плечо силы</translation>
    </message>
    <message>
      <source>Axial force</source>
      <translation>Осевая сила</translation>
    </message>
    <message>
      <source>Axial load factor</source>
      <translation>Коэффициент осевой нагрузки</translation>
    </message>
    <message>
      <source>Axial load over the static rating</source>
      <translation>Отношение осевой силы к статической грузоподъёмности</translation>
    </message>
    <message>
      <source>Axial share that begins to count</source>
      <translation>Параметр осевого нагружения</translation>
    </message>
    <message>
      <source>Base diameter</source>
      <translation>Основной диаметр</translation>
    </message>
    <message>
      <source>Base helix angle</source>
      <translation>Основной угол наклона</translation>
    </message>
    <message>
      <source>Base useful load for each mm of width</source>
      <translation>Номинальная окружная сила на 1 мм ширины</translation>
    </message>
    <message>
      <source>Bearing area of a joint</source>
      <translation>Опорная площадь шарнира</translation>
    </message>
    <message>
      <source>Bearing of the light series</source>
      <translation>Подшипник лёгкой серии</translation>
    </message>
    <message>
      <source>Bearing stress</source>
      <translation>Напряжение смятия</translation>
    </message>
    <message>
      <source>Bearing stress in the hub</source>
      <translation>Напряжение смятия в ступице</translation>
    </message>
    <message>
      <source>Bearing stress in the shaft</source>
      <translation>Напряжение смятия в пазу вала</translation>
    </message>
    <message>
      <source>Bearing stress on straight-sided or involute splines, and the length that they need.</source>
      <translation>Напряжение смятия прямобочных или эвольвентных шлицев и их требуемая длина.</translation>
    </message>
    <message>
      <source>Below 1 rpm only the static load counts.</source>
      <translation>При частоте вращения ниже 1 об/мин проверяют только статическую грузоподъёмность.</translation>
    </message>
    <message>
      <source>Belts worn out in the service life</source>
      <translation>Расход ремней за срок службы</translation>
    </message>
    <message>
      <source>Bending modulus of the belt</source>
      <translation>Модуль упругости ремня при изгибе</translation>
    </message>
    <message>
      <source>Bending moment</source>
      <translation>Изгибающий момент</translation>
    </message>
    <message>
      <source>Bending moment in a skid</source>
      <translation>Изгибающий момент при заносе</translation>
    </message>
    <message>
      <source>Bending moment over an obstacle</source>
      <translation>Изгибающий момент на препятствии</translation>
    </message>
    <message>
      <source>Bending stress</source>
      <translation>Напряжение изгиба</translation>
    </message>
    <message>
      <source>Bending stress of the pinion</source>
      <translation>Напряжение изгиба зубьев шестерни</translation>
    </message>
    <message>
      <source>Bending stress of the wheel</source>
      <translation>Напряжение изгиба зубьев колеса</translation>
    </message>
    <message>
      <source>Bolt group loaded in its plane</source>
      <translation>Группа болтов при сдвиге в плоскости стыка</translation>
    </message>
    <message>
      <source>Bolt in tension</source>
      <translation>Болт при растяжении</translation>
    </message>
    <message>
      <source>Bolts in their holes</source>
      <translation>Установка болтов</translation>
    </message>
    <message>
      <source>Bore of the bearing</source>
      <translation>Диаметр отверстия подшипника</translation>
    </message>
    <message>
      <source>Bore of the inner part</source>
      <translation>Диаметр отверстия охватываемой детали</translation>
    </message>
    <message>
      <source>Both capacities added, which is optimistic</source>
      <translation>Сумма обоих моментов (оценка сверху)</translation>
    </message>
    <message>
      <source>Breaking load</source>
      <translation>Разрушающая нагрузка</translation>
    </message>
    <message>
      <source>By default it is that for a preload that is not measured. With a measured one, 1.5–2.5.</source>
      <translation>По умолчанию — для неконтролируемой затяжки. При контролируемой 1.5–2.5.</translation>
    </message>
    <message>
      <source>By default, the low end of the usual range.</source>
      <translation>По умолчанию — нижняя граница обычного диапазона.</translation>
    </message>
    <message>
      <source>Capacity by bearing stress</source>
      <translation>Допускаемая нагрузка по смятию</translation>
    </message>
    <message>
      <source>Capacity by bending</source>
      <translation>Допускаемая нагрузка по изгибу</translation>
    </message>
    <message>
      <source>Capacity by contact stress</source>
      <translation>Допускаемая нагрузка по контактным напряжениям</translation>
    </message>
    <message>
      <source>Capacity by friction</source>
      <translation>Допускаемая нагрузка по трению</translation>
    </message>
    <message>
      <source>Capacity by pressure</source>
      <translation>Допускаемая нагрузка по давлению</translation>
    </message>
    <message>
      <source>Capacity by shear</source>
      <translation>Допускаемая нагрузка по срезу</translation>
    </message>
    <message>
      <source>Capacity by strength</source>
      <translation>Допускаемая нагрузка по прочности</translation>
    </message>
    <message>
      <source>Capacity by twist</source>
      <translation>Допускаемая нагрузка по жёсткости</translation>
    </message>
    <message>
      <source>Capacity of all the bolts</source>
      <translation>Допускаемая нагрузка на все болты</translation>
    </message>
    <message>
      <source>Capacity of one rivet</source>
      <translation>Допускаемая нагрузка на одну заклёпку</translation>
    </message>
    <message>
      <source>Centre distance</source>
      <translation>Межосевое расстояние</translation>
    </message>
    <message>
      <source>Centre distance needed</source>
      <translation>Требуемое межосевое расстояние</translation>
    </message>
    <message>
      <source>Centre distance, module and teeth of a steel spur or helical pair, from the pinion's torque.</source>
      <translation>Межосевое расстояние, модуль и числа зубьев стальной прямозубой или косозубой пары по моменту на шестерне.</translation>
    </message>
    <message>
      <source>Centre of the group</source>
      <translation>Центр тяжести соединения</translation>
    </message>
    <message>
      <source>Centrifugal stress</source>
      <translation>Напряжение от центробежных сил</translation>
    </message>
    <message>
      <source>Centrifugal tension</source>
      <translation>Натяжение от центробежных сил</translation>
    </message>
    <message>
      <source>Chamfer</source>
      <translation>Фаска</translation>
    </message>
    <message>
      <source>Circular fillet weld</source>
      <translation>Кольцевой сварной шов</translation>
    </message>
    <message>
      <source>Clamping force</source>
      <translation>Сила сжатия</translation>
    </message>
    <message>
      <source>Clearance of the bearing</source>
      <translation>Зазор в подшипнике</translation>
    </message>
    <message>
      <source>Clearance taken up at the end</source>
      <translation>Зазор, выбираемый на конце цапфы</translation>
    </message>
    <message>
      <source>Clutch or shear pin</source>
      <translation>Сцепная или предохранительная муфта</translation>
    </message>
    <message>
      <source>Compliance of the fit</source>
      <translation>Податливость соединения</translation>
    </message>
    <message>
      <source>Compression of the inner part</source>
      <translation>Напряжение сжатия охватываемой детали</translation>
    </message>
    <message>
      <source>Contact angle</source>
      <translation>Угол контакта</translation>
    </message>
    <message>
      <source>Contact ratio factor</source>
      <translation>Коэффициент, учитывающий перекрытие</translation>
    </message>
    <message>
      <source>Contact stress</source>
      <translation>Контактное напряжение</translation>
    </message>
    <message>
      <source>Cotangent of the contact angle</source>
      <translation>Котангенс угла контакта</translation>
    </message>
    <message>
      <source>Couple in the plane of y</source>
      <translation>Момент пары в плоскости y</translation>
    </message>
    <message>
      <source>Couple in the plane of z</source>
      <translation>Момент пары в плоскости z</translation>
    </message>
    <message>
      <source>Couple of the axial force on the shaft</source>
      <translation>Момент осевой силы на валу</translation>
    </message>
    <message>
      <source>Couple, counter-clockwise</source>
      <translation>Момент пары, против часовой стрелки</translation>
    </message>
    <message>
      <source>Density of the belt</source>
      <translation>Плотность ремня</translation>
    </message>
    <message>
      <source>Depth of a tooth</source>
      <translation>Высота зуба</translation>
    </message>
    <message>
      <source>Depth of the bar</source>
      <translation>Высота полосы</translation>
    </message>
    <message>
      <source>Depth of the keyway in the hub</source>
      <translation>Глубина паза ступицы</translation>
    </message>
    <message>
      <source>Depth of the keyway in the shaft</source>
      <translation>Глубина паза вала</translation>
    </message>
    <message>
      <source>Design force of the bolt</source>
      <translation>Расчётная сила болта</translation>
    </message>
    <message>
      <source>Design force over the load</source>
      <translation>Отношение расчётной силы к нагрузке</translation>
    </message>
    <message>
      <source>Diameter at bearing A</source>
      <translation>Диаметр в опоре A</translation>
    </message>
    <message>
      <source>Diameter at bearing B</source>
      <translation>Диаметр в опоре B</translation>
    </message>
    <message>
      <source>Diameter by bearing stress</source>
      <translation>Диаметр по смятию</translation>
    </message>
    <message>
      <source>Diameter by shear</source>
      <translation>Диаметр по срезу</translation>
    </message>
    <message>
      <source>Diameter by stiffness</source>
      <translation>Диаметр по жёсткости</translation>
    </message>
    <message>
      <source>Diameter by strength</source>
      <translation>Диаметр по прочности</translation>
    </message>
    <message>
      <source>Diameter by the rule of thumb, for comparison</source>
      <translation>Диаметр по приближённой формуле, для сравнения</translation>
    </message>
    <message>
      <source>Diameter factor of the worm</source>
      <translation>Коэффициент диаметра червяка</translation>
    </message>
    <message>
      <source>Diameter of its drum</source>
      <translation>Диаметр барабана</translation>
    </message>
    <message>
      <source>Diameter of the bolt circle</source>
      <translation>Диаметр окружности центров болтов</translation>
    </message>
    <message>
      <source>Diameter of the circle of pins</source>
      <translation>Диаметр окружности пальцев или штифтов</translation>
    </message>
    <message>
      <source>Diameter of the driven pulley</source>
      <translation>Диаметр ведомого шкива</translation>
    </message>
    <message>
      <source>Diameter of the driving pulley</source>
      <translation>Диаметр ведущего шкива</translation>
    </message>
    <message>
      <source>Diameter of the fit</source>
      <translation>Диаметр посадки</translation>
    </message>
    <message>
      <source>Diameter of the hole</source>
      <translation>Диаметр отверстия</translation>
    </message>
    <message>
      <source>Diameter of the journal</source>
      <translation>Диаметр цапфы</translation>
    </message>
    <message>
      <source>Diameter of the key's disc</source>
      <translation>Диаметр сегмента</translation>
    </message>
    <message>
      <source>Diameter of the outer part</source>
      <translation>Наружный диаметр охватывающей детали</translation>
    </message>
    <message>
      <source>Diameter of the pin</source>
      <translation>Диаметр штифта или пальца</translation>
    </message>
    <message>
      <source>Diameter of the pin, against the pitch of the pins</source>
      <translation>Диаметр пальца в сравнении с шагом пальцев</translation>
    </message>
    <message>
      <source>Diameter of the shank</source>
      <translation>Диаметр стержня</translation>
    </message>
    <message>
      <source>Diameter of the weld</source>
      <translation>Диаметр шва</translation>
    </message>
    <message>
      <source>Diameter wherever no other is given</source>
      <translation>Диаметр там, где не задан другой</translation>
    </message>
    <message>
      <source>Diameter with the keyway</source>
      <translation>Диаметр с учётом паза</translation>
    </message>
    <message>
      <source>Diameters and contact ratios of a spur or helical pair; or its module and teeth from measurements.</source>
      <translation>Диаметры и коэффициенты перекрытия прямозубой или косозубой пары; либо модуль и числа зубьев по обмеру.</translation>
    </message>
    <message>
      <source>Difference of the radii, in pitches</source>
      <translation>Разность радиусов в шагах</translation>
    </message>
    <message>
      <source>Distance between the hub's bearings</source>
      <translation>Расстояние между подшипниками ступицы</translation>
    </message>
    <message>
      <source>Distance from bearing A</source>
      <translation>Расстояние от опоры A</translation>
    </message>
    <message>
      <source>Distance that it lasts</source>
      <translation>Ресурс по пробегу</translation>
    </message>
    <message>
      <source>Distance to the side</source>
      <translation>Расстояние до боковой кромки</translation>
    </message>
    <message>
      <source>Duty</source>
      <translation>Режим работы</translation>
    </message>
    <message>
      <source>Duty factor</source>
      <translation>Коэффициент режима работы</translation>
    </message>
    <message>
      <source>Dynamic factor</source>
      <translation>Коэффициент динамичности</translation>
    </message>
    <message>
      <source>Dynamic load rating</source>
      <translation>Динамическая грузоподъёмность</translation>
    </message>
    <message>
      <source>Dynamic rating needed</source>
      <translation>Требуемая динамическая грузоподъёмность</translation>
    </message>
    <message>
      <source>Each idler leaves the ratio as it is, reverses the output, and adds a mesh and bearings.</source>
      <translation>Каждое паразитное колесо сохраняет передаточное число, меняет направление вращения и добавляет зацепление и пару подшипников.</translation>
    </message>
    <message>
      <source>Efficiency</source>
      <translation>КПД</translation>
    </message>
    <message>
      <source>Efficiency of a pair of bearings</source>
      <translation>КПД пары подшипников</translation>
    </message>
    <message>
      <source>Efficiency of the drive</source>
      <translation>КПД привода</translation>
    </message>
    <message>
      <source>Elastic modulus, inner part</source>
      <translation>Модуль упругости охватываемой детали</translation>
    </message>
    <message>
      <source>Elastic modulus, outer part</source>
      <translation>Модуль упругости охватывающей детали</translation>
    </message>
    <message>
      <source>Elastic slip</source>
      <translation>Коэффициент упругого скольжения</translation>
    </message>
    <message>
      <source>Elasticity factor</source>
      <translation>Коэффициент механических свойств</translation>
    </message>
    <message>
      <source>Embedded depth</source>
      <translation>Глубина заделки</translation>
    </message>
    <message>
      <source>Enclosed gears: strength</source>
      <translation>Закрытая зубчатая передача: прочность</translation>
    </message>
    <message>
      <source>Ends of the key</source>
      <translation>Торцы шпонки</translation>
    </message>
    <message>
      <source>Endurance limit in bending</source>
      <translation>Предел выносливости при изгибе</translation>
    </message>
    <message>
      <source>Endurance limit in torsion</source>
      <translation>Предел выносливости при кручении</translation>
    </message>
    <message>
      <source>Endurance limit of the belt</source>
      <translation>Предел выносливости ремня</translation>
    </message>
    <message>
      <source>Equivalent load</source>
      <translation>Эквивалентная нагрузка</translation>
    </message>
    <message>
      <source>Equivalent load over the whole way</source>
      <translation>Эквивалентная нагрузка за весь пробег</translation>
    </message>
    <message>
      <source>Equivalent moment</source>
      <translation>Эквивалентный момент</translation>
    </message>
    <message>
      <source>Equivalent moment in traction</source>
      <translation>Эквивалентный момент при разгоне</translation>
    </message>
    <message>
      <source>Equivalent static load</source>
      <translation>Эквивалентная статическая нагрузка</translation>
    </message>
    <message>
      <source>Equivalent stress</source>
      <translation>Эквивалентное напряжение</translation>
    </message>
    <message>
      <source>Error of the ratio</source>
      <translation>Отклонение передаточного числа</translation>
    </message>
    <message>
      <source>Exponent of the fatigue curve</source>
      <translation>Показатель кривой усталости</translation>
    </message>
    <message>
      <source>Exponent of the life</source>
      <translation>Показатель степени</translation>
    </message>
    <message>
      <source>Face width</source>
      <translation>Ширина венца</translation>
    </message>
    <message>
      <source>Face width over centre distance</source>
      <translation>Коэффициент ширины по межосевому расстоянию</translation>
    </message>
    <message>
      <source>Face width over module</source>
      <translation>Коэффициент ширины по модулю</translation>
    </message>
    <message>
      <source>Factor by which the loads may grow</source>
      <translation>Во сколько раз можно увеличить нагрузки</translation>
    </message>
    <message>
      <source>Factor for cut teeth</source>
      <translation>Коэффициент для нарезанных зубьев</translation>
    </message>
    <message>
      <source>Factor for load across the face</source>
      <translation>Коэффициент неравномерности нагрузки по ширине</translation>
    </message>
    <message>
      <source>Factor for the root notch</source>
      <translation>Коэффициент концентрации у основания зуба</translation>
    </message>
    <message>
      <source>Factor for uneven sharing</source>
      <translation>Коэффициент числа ремней</translation>
    </message>
    <message>
      <source>Factor of the centre distance</source>
      <translation>Коэффициент межосевого расстояния</translation>
    </message>
    <message>
      <source>Factor of the load on the shafts</source>
      <translation>Коэффициент нагрузки на валы</translation>
    </message>
    <message>
      <source>Factor of the seat</source>
      <translation>Коэффициент заделки</translation>
    </message>
    <message>
      <source>Fastener {number}</source>
      <translation>Болт или заклёпка {number}</translation>
    </message>
    <message>
      <source>Fasteners along x</source>
      <translation>Число рядов по x</translation>
    </message>
    <message>
      <source>Fasteners along y</source>
      <translation>Число рядов по y</translation>
    </message>
    <message>
      <source>Fillet's radius over the diameter</source>
      <translation>Отношение радиуса галтели к диаметру</translation>
    </message>
    <message>
      <source>First guess of the efficiency</source>
      <translation>Предварительный КПД</translation>
    </message>
    <message>
      <source>First guess of the sliding speed</source>
      <translation>Ожидаемая скорость скольжения</translation>
    </message>
    <message>
      <source>Flange bolts</source>
      <translation>Болты фланцевого соединения</translation>
    </message>
    <message>
      <source>Flat belt drive</source>
      <translation>Плоскоремённая передача</translation>
    </message>
    <message>
      <source>Flexible coupling</source>
      <translation>Упругая или компенсирующая муфта</translation>
    </message>
    <message>
      <source>For tin bronze 130–220 MPa, less for a long life.</source>
      <translation>Для оловянной бронзы 130–220 МПа; чем больше срок службы, тем меньше.</translation>
    </message>
    <message>
      <source>Force along z</source>
      <translation>Сила по z</translation>
    </message>
    <message>
      <source>Force on all the bolts</source>
      <translation>Сила на все болты</translation>
    </message>
    <message>
      <source>Force on one bolt</source>
      <translation>Сила на один болт</translation>
    </message>
    <message>
      <source>Force on one jaw</source>
      <translation>Сила на один кулачок</translation>
    </message>
    <message>
      <source>Force on one pin</source>
      <translation>Сила на один палец</translation>
    </message>
    <message>
      <source>Force on the wrench</source>
      <translation>Сила на ключе</translation>
    </message>
    <message>
      <source>Forces in a gear mesh</source>
      <translation>Силы в зубчатом зацеплении</translation>
    </message>
    <message>
      <source>Frequency factor</source>
      <translation>Коэффициент частоты нагружения</translation>
    </message>
    <message>
      <source>Friction angle</source>
      <translation>Приведённый угол трения</translation>
    </message>
    <message>
      <source>Friction under the nut</source>
      <translation>Коэффициент трения на торце гайки</translation>
    </message>
    <message>
      <source>From an axial mesh force: half that force times the gear's diameter.</source>
      <translation>От осевой силы в зацеплении: половина этой силы, умноженная на диаметр колеса.</translation>
    </message>
    <message>
      <source>From the bearing to the shaft's inner support</source>
      <translation>От подшипника до внутренней опоры полуоси</translation>
    </message>
    <message>
      <source>From the inner support to the checked section</source>
      <translation>От внутренней опоры до проверяемого сечения</translation>
    </message>
    <message>
      <source>From the outboard bearing, 2, in to the wheel's mid-plane</source>
      <translation>От наружного подшипника, 2, внутрь до средней плоскости колеса</translation>
    </message>
    <message>
      <source>From the wheel's mid-plane to the bearing</source>
      <translation>От средней плоскости колеса до подшипника</translation>
    </message>
    <message>
      <source>Further bolts with clearance</source>
      <translation>Число добавочных болтов с зазором</translation>
    </message>
    <message>
      <source>Gap between the halves</source>
      <translation>Зазор между полумуфтами</translation>
    </message>
    <message>
      <source>Gear geometry</source>
      <translation>Геометрия зубчатой передачи</translation>
    </message>
    <message>
      <source>Give it, with the driving pulley, beyond the table.</source>
      <translation>За пределами таблицы задайте её вместе с диаметром ведущего шкива.</translation>
    </message>
    <message>
      <source>Greatest interference</source>
      <translation>Наибольший натяг</translation>
    </message>
    <message>
      <source>Greatest pitch for the speed</source>
      <translation>Наибольший шаг при этой частоте вращения</translation>
    </message>
    <message>
      <source>Greatest preload</source>
      <translation>Допускаемая сила затяжки</translation>
    </message>
    <message>
      <source>Greatest pressure</source>
      <translation>Наибольшее давление</translation>
    </message>
    <message>
      <source>Greatest stress</source>
      <translation>Наибольшее напряжение</translation>
    </message>
    <message>
      <source>Greatest working torque</source>
      <translation>Наибольший рабочий момент</translation>
    </message>
    <message>
      <source>Gross area of the section</source>
      <translation>Площадь сечения брутто</translation>
    </message>
    <message>
      <source>Half-shaft of a vehicle</source>
      <translation>Полуось автомобиля</translation>
    </message>
    <message>
      <source>Hardness of the pinion</source>
      <translation>Твёрдость шестерни</translation>
    </message>
    <message>
      <source>Hardness of the wheel</source>
      <translation>Твёрдость колеса</translation>
    </message>
    <message>
      <source>Heat transfer coefficient</source>
      <translation>Коэффициент теплоотдачи</translation>
    </message>
    <message>
      <source>Height between the welds</source>
      <translation>Расстояние между швами</translation>
    </message>
    <message>
      <source>Height of a jaw</source>
      <translation>Высота кулачка</translation>
    </message>
    <message>
      <source>Height of contact with the hub</source>
      <translation>Высота контакта со ступицей</translation>
    </message>
    <message>
      <source>Height of its shoulder</source>
      <translation>Высота заплечика</translation>
    </message>
    <message>
      <source>Height of the centre of mass</source>
      <translation>Высота центра масс</translation>
    </message>
    <message>
      <source>Height of the key</source>
      <translation>Высота шпонки</translation>
    </message>
    <message>
      <source>Height of the key, against the wall</source>
      <translation>Высота шпонки в сравнении со стенкой</translation>
    </message>
    <message>
      <source>Height of the tongue</source>
      <translation>Высота выступа</translation>
    </message>
    <message>
      <source>Height over both welds</source>
      <translation>Высота вместе с обоими швами</translation>
    </message>
    <message>
      <source>Helix angle</source>
      <translation>Угол наклона зубьев</translation>
    </message>
    <message>
      <source>Helix factor</source>
      <translation>Коэффициент наклона зуба</translation>
    </message>
    <message>
      <source>Holes in the critical section</source>
      <translation>Число отверстий в опасном сечении</translation>
    </message>
    <message>
      <source>Hoop stress in the outer part</source>
      <translation>Окружное напряжение охватывающей детали</translation>
    </message>
    <message>
      <source>How the bolt is loaded</source>
      <translation>Случай нагружения болта</translation>
    </message>
    <message>
      <source>Idler gears</source>
      <translation>Число паразитных колёс</translation>
    </message>
    <message>
      <source>Impacts of a link</source>
      <translation>Число ударов звена</translation>
    </message>
    <message>
      <source>In HB if tempered, and otherwise in HRC.</source>
      <translation>При улучшении — в HB, иначе — в HRC.</translation>
    </message>
    <message>
      <source>In a skid the inner wheel lifts, and the outer one takes the whole load.</source>
      <translation>При заносе внутреннее колесо отрывается, и всю нагрузку несёт наружное.</translation>
    </message>
    <message>
      <source>Inner diameter</source>
      <translation>Внутренний диаметр</translation>
    </message>
    <message>
      <source>Inner length of the belt</source>
      <translation>Внутренняя длина ремня</translation>
    </message>
    <message>
      <source>Interference for that pressure</source>
      <translation>Расчётный натяг</translation>
    </message>
    <message>
      <source>Interference lost to smoothing</source>
      <translation>Поправка на смятие неровностей</translation>
    </message>
    <message>
      <source>Interference needed</source>
      <translation>Требуемый натяг</translation>
    </message>
    <message>
      <source>Interference that the outer part allows</source>
      <translation>Натяг, допускаемый охватывающей деталью</translation>
    </message>
    <message>
      <source>It is kept low to cover the unknown bending.</source>
      <translation>Его занижают, чтобы учесть неизвестный изгиб.</translation>
    </message>
    <message>
      <source>Jaw clutches, friction discs, and a pin that shears under an overload.</source>
      <translation>Кулачковые и дисковые фрикционные муфты, муфта со срезным штифтом.</translation>
    </message>
    <message>
      <source>Journal or hinge pin</source>
      <translation>Цапфа или палец шарнира</translation>
    </message>
    <message>
      <source>Keyway</source>
      <translation>Шпоночный паз</translation>
    </message>
    <message>
      <source>Kind of coupling</source>
      <translation>Тип муфты</translation>
    </message>
    <message>
      <source>Kind of splines</source>
      <translation>Тип шлицев</translation>
    </message>
    <message>
      <source>Kind of stage</source>
      <translation>Вид передачи</translation>
    </message>
    <message>
      <source>Kind of weld</source>
      <translation>Вид шва</translation>
    </message>
    <message>
      <source>Lamé's coefficient</source>
      <translation>Коэффициент Ламе</translation>
    </message>
    <message>
      <source>Lap or butt weld</source>
      <translation>Сварка внахлёстку или встык</translation>
    </message>
    <message>
      <source>Layout of the bearings</source>
      <translation>Схема опор</translation>
    </message>
    <message>
      <source>Lead angle</source>
      <translation>Угол подъёма</translation>
    </message>
    <message>
      <source>Least bore, for choosing a bearing</source>
      <translation>Наименьшее отверстие для подбора подшипника</translation>
    </message>
    <message>
      <source>Least distance to the end</source>
      <translation>Наименьшее расстояние до торца</translation>
    </message>
    <message>
      <source>Least interference</source>
      <translation>Наименьший натяг</translation>
    </message>
    <message>
      <source>Least length of the worm</source>
      <translation>Наименьшая длина нарезанной части червяка</translation>
    </message>
    <message>
      <source>Least load over greatest</source>
      <translation>Коэффициент асимметрии цикла</translation>
    </message>
    <message>
      <source>Least pitch</source>
      <translation>Наименьший шаг</translation>
    </message>
    <message>
      <source>Least pressure</source>
      <translation>Наименьшее давление</translation>
    </message>
    <message>
      <source>Leg of the weld</source>
      <translation>Катет шва</translation>
    </message>
    <message>
      <source>Length factor</source>
      <translation>Коэффициент длины</translation>
    </message>
    <message>
      <source>Length of a bush</source>
      <translation>Длина упругой втулки</translation>
    </message>
    <message>
      <source>Length of a side run</source>
      <translation>Длина флангового шва</translation>
    </message>
    <message>
      <source>Length of the belt</source>
      <translation>Длина ремня</translation>
    </message>
    <message>
      <source>Length of the fit</source>
      <translation>Длина посадки</translation>
    </message>
    <message>
      <source>Length of the hub</source>
      <translation>Длина ступицы</translation>
    </message>
    <message>
      <source>Length of the journal</source>
      <translation>Длина цапфы</translation>
    </message>
    <message>
      <source>Length of the key</source>
      <translation>Длина шпонки</translation>
    </message>
    <message>
      <source>Length of the key, against the hub</source>
      <translation>Длина шпонки в сравнении со ступицей</translation>
    </message>
    <message>
      <source>Length of the shaft</source>
      <translation>Длина вала</translation>
    </message>
    <message>
      <source>Length of the sleeve</source>
      <translation>Длина втулки муфты</translation>
    </message>
    <message>
      <source>Length of the weld across the load</source>
      <translation>Длина лобового шва</translation>
    </message>
    <message>
      <source>Length of the wrench</source>
      <translation>Длина ключа</translation>
    </message>
    <message>
      <source>Length off the pulleys</source>
      <translation>Длина за вычетом полуокружностей шкивов</translation>
    </message>
    <message>
      <source>Length over diameter, if no length is given</source>
      <translation>Отношение длины к диаметру, если длина не задана</translation>
    </message>
    <message>
      <source>Lewis's factor by the module: 0.404 for 26 teeth, 0.512 for 100.</source>
      <translation>Коэффициент Льюиса по модулю: 0.404 при 26 зубьях, 0.512 при 100.</translation>
    </message>
    <message>
      <source>Life factor</source>
      <translation>Коэффициент долговечности</translation>
    </message>
    <message>
      <source>Life of one belt</source>
      <translation>Долговечность одного ремня</translation>
    </message>
    <message>
      <source>Links in the chain</source>
      <translation>Число звеньев цепи</translation>
    </message>
    <message>
      <source>Load capacity</source>
      <translation>Допускаемая нагрузка</translation>
    </message>
    <message>
      <source>Load factor</source>
      <translation>Коэффициент нагрузки</translation>
    </message>
    <message>
      <source>Load factor for bending</source>
      <translation>Коэффициент нагрузки по изгибу</translation>
    </message>
    <message>
      <source>Load factor for contact</source>
      <translation>Коэффициент нагрузки по контактным напряжениям</translation>
    </message>
    <message>
      <source>Load on a wheel at rest</source>
      <translation>Статическая нагрузка на колесо</translation>
    </message>
    <message>
      <source>Load on bearing A</source>
      <translation>Нагрузка на опору A</translation>
    </message>
    <message>
      <source>Load on bearing B</source>
      <translation>Нагрузка на опору B</translation>
    </message>
    <message>
      <source>Load on one fastener</source>
      <translation>Сила на один болт или заклёпку</translation>
    </message>
    <message>
      <source>Load on the journal</source>
      <translation>Нагрузка на цапфу</translation>
    </message>
    <message>
      <source>Load on the shafts</source>
      <translation>Нагрузка на валы</translation>
    </message>
    <message>
      <source>Load transfer factor</source>
      <translation>Коэффициент перераспределения нагрузки</translation>
    </message>
    <message>
      <source>Load {number}</source>
      <translation>Нагрузка {number}</translation>
    </message>
    <message>
      <source>Loads on a wheel's bearings on the straight and in turns, and the distance that they last.</source>
      <translation>Нагрузки на подшипники колеса на прямой и в поворотах и их ресурс в километрах.</translation>
    </message>
    <message>
      <source>Locking factor of the differential</source>
      <translation>Коэффициент блокировки дифференциала</translation>
    </message>
    <message>
      <source>Lubrication factor</source>
      <translation>Коэффициент смазывания</translation>
    </message>
    <message>
      <source>Margin against slip</source>
      <translation>Коэффициент запаса по сдвигу</translation>
    </message>
    <message>
      <source>Mass of a metre</source>
      <translation>Масса одного метра</translation>
    </message>
    <message>
      <source>Mass on the driven axle</source>
      <translation>Масса на ведущем мосту</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Материал</translation>
    </message>
    <message>
      <source>Material of the hub</source>
      <translation>Материал ступицы</translation>
    </message>
    <message>
      <source>Material of the inner part</source>
      <translation>Материал охватываемой детали</translation>
    </message>
    <message>
      <source>Material of the outer part</source>
      <translation>Материал охватывающей детали</translation>
    </message>
    <message>
      <source>Mean diameter of the nut's face</source>
      <translation>Средний диаметр опорной поверхности гайки</translation>
    </message>
    <message>
      <source>Mean number of teeth</source>
      <translation>Среднее число зубьев</translation>
    </message>
    <message>
      <source>Mean radius</source>
      <translation>Средний радиус</translation>
    </message>
    <message>
      <source>Measured depth of a tooth</source>
      <translation>Измеренная высота зуба</translation>
    </message>
    <message>
      <source>Module</source>
      <translation>Модуль зацепления</translation>
    </message>
    <message>
      <source>Module, dimensions, efficiency, forces, stresses and oil temperature of a worm drive.</source>
      <translation>Модуль, размеры, КПД, силы, напряжения и температура масла червячной передачи.</translation>
    </message>
    <message>
      <source>Modulus lost to the keyway</source>
      <translation>Ослабление сечения пазом</translation>
    </message>
    <message>
      <source>Moment about the centre</source>
      <translation>Момент относительно центра тяжести</translation>
    </message>
    <message>
      <source>More than 16 faces do not part cleanly. Use larger discs.</source>
      <translation>Больше 16 поверхностей трения плохо расцепляются. Возьмите диски большего диаметра.</translation>
    </message>
    <message>
      <source>Most belts</source>
      <translation>Наибольшее число ремней</translation>
    </message>
    <message>
      <source>Motor and ratios</source>
      <translation>Двигатель и кинематика привода</translation>
    </message>
    <message>
      <source>Net area of the section</source>
      <translation>Площадь ослабленного сечения</translation>
    </message>
    <message>
      <source>No helix angle lets these teeth fit the centre distance.</source>
      <translation>Ни при каком угле наклона эти числа зубьев не дают заданного межосевого расстояния.</translation>
    </message>
    <message>
      <source>Nominal diameter</source>
      <translation>Номинальный диаметр</translation>
    </message>
    <message>
      <source>Normal force</source>
      <translation>Нормальная сила</translation>
    </message>
    <message>
      <source>Notch factor in bending</source>
      <translation>Коэффициент концентрации при изгибе</translation>
    </message>
    <message>
      <source>Notch factor in torsion</source>
      <translation>Коэффициент концентрации при кручении</translation>
    </message>
    <message>
      <source>Notch factor of the fit over the size factor</source>
      <translation>Отношение коэффициента концентрации от посадки к масштабному фактору</translation>
    </message>
    <message>
      <source>Number of belts</source>
      <translation>Число ремней</translation>
    </message>
    <message>
      <source>Number of bolts</source>
      <translation>Число болтов</translation>
    </message>
    <message>
      <source>Number of fasteners</source>
      <translation>Число болтов или заклёпок</translation>
    </message>
    <message>
      <source>Number of jaws</source>
      <translation>Число кулачков</translation>
    </message>
    <message>
      <source>Number of keys</source>
      <translation>Число шпонок</translation>
    </message>
    <message>
      <source>Number of load cycles</source>
      <translation>Число циклов нагружения</translation>
    </message>
    <message>
      <source>Number of lobes</source>
      <translation>Число лепестков</translation>
    </message>
    <message>
      <source>Number of pins</source>
      <translation>Число штифтов или пальцев</translation>
    </message>
    <message>
      <source>Number of plies</source>
      <translation>Число прокладок</translation>
    </message>
    <message>
      <source>Number of rivets</source>
      <translation>Число заклёпок</translation>
    </message>
    <message>
      <source>Number of starts</source>
      <translation>Число заходов</translation>
    </message>
    <message>
      <source>Number of strands</source>
      <translation>Число рядов цепи</translation>
    </message>
    <message>
      <source>Oldham cross slide</source>
      <translation>кулачково-дисковая</translation>
    </message>
    <message>
      <source>On each shaft.</source>
      <translation>На каждом валу.</translation>
    </message>
    <message>
      <source>On one side of a butt joint.</source>
      <translation>По одну сторону стыка.</translation>
    </message>
    <message>
      <source>One key of this section is not enough. Use a thicker shaft, two keys or splines.</source>
      <translation>Одной шпонки этого сечения мало. Увеличьте диаметр вала, поставьте две шпонки или шлицы.</translation>
    </message>
    <message>
      <source>Open gears: bending</source>
      <translation>Открытая зубчатая передача: изгиб</translation>
    </message>
    <message>
      <source>Or give the driven speed. For a drive that speeds up, call the small wheel the driving one.</source>
      <translation>Или задайте частоту вращения ведомого вала. В повышающей передаче считайте ведущим меньшее колесо.</translation>
    </message>
    <message>
      <source>Or give the power and the speed.</source>
      <translation>Или задайте мощность и частоту вращения.</translation>
    </message>
    <message>
      <source>Outer diameter</source>
      <translation>Наружный диаметр</translation>
    </message>
    <message>
      <source>Overall ratio in the lowest gear</source>
      <translation>Передаточное число трансмиссии на низшей передаче</translation>
    </message>
    <message>
      <source>Overlap ratio</source>
      <translation>Коэффициент осевого перекрытия</translation>
    </message>
    <message>
      <source>Overlap ratio, counted up to 1</source>
      <translation>Коэффициент осевого перекрытия, не более 1</translation>
    </message>
    <message>
      <source>Pairs of bearings</source>
      <translation>Число пар подшипников</translation>
    </message>
    <message>
      <source>Parallel key</source>
      <translation>Призматическая шпонка</translation>
    </message>
    <message>
      <source>Passes of the belt</source>
      <translation>Частота пробегов ремня</translation>
    </message>
    <message>
      <source>Pattern</source>
      <translation>Расположение</translation>
    </message>
    <message>
      <source>Peak load over the working load</source>
      <translation>Коэффициент перегрузки</translation>
    </message>
    <message>
      <source>Peak load, for the static check</source>
      <translation>Пиковая нагрузка для статической проверки</translation>
    </message>
    <message>
      <source>Peak torque of the engine</source>
      <translation>Наибольший момент двигателя</translation>
    </message>
    <message>
      <source>Pin-and-bush, spider, Oldham and gear couplings: their stresses and the torque that they carry.</source>
      <translation>Втулочно-пальцевая, со звёздочкой, кулачково-дисковая и зубчатая муфты: напряжения и допускаемый момент.</translation>
    </message>
    <message>
      <source>Pinned joint</source>
      <translation>Штифтовое соединение</translation>
    </message>
    <message>
      <source>Pins in each shaft</source>
      <translation>Число штифтов на каждом валу</translation>
    </message>
    <message>
      <source>Pitch along x</source>
      <translation>Шаг по x</translation>
    </message>
    <message>
      <source>Pitch along y</source>
      <translation>Шаг по y</translation>
    </message>
    <message>
      <source>Pitch diameter</source>
      <translation>Делительный диаметр</translation>
    </message>
    <message>
      <source>Pitch of the chain</source>
      <translation>Шаг цепи</translation>
    </message>
    <message>
      <source>Pitch of the thread</source>
      <translation>Шаг резьбы</translation>
    </message>
    <message>
      <source>Pitch, sprockets and links of a chain, with its wear, impact and strength checks.</source>
      <translation>Шаг, звёздочки и число звеньев роликовой цепи; проверки на износ, удары и прочность.</translation>
    </message>
    <message>
      <source>Plate thickness</source>
      <translation>Толщина листа</translation>
    </message>
    <message>
      <source>Plate width</source>
      <translation>Ширина листа</translation>
    </message>
    <message>
      <source>Poisson's ratio, inner part</source>
      <translation>Коэффициент Пуассона охватываемой детали</translation>
    </message>
    <message>
      <source>Poisson's ratio, outer part</source>
      <translation>Коэффициент Пуассона охватывающей детали</translation>
    </message>
    <message>
      <source>Polar moment of area</source>
      <translation>Полярный момент инерции сечения</translation>
    </message>
    <message>
      <source>Polar section modulus</source>
      <translation>Полярный момент сопротивления</translation>
    </message>
    <message>
      <source>Position along x</source>
      <translation>Координата x</translation>
    </message>
    <message>
      <source>Position along y</source>
      <translation>Координата y</translation>
    </message>
    <message>
      <source>Power at the output</source>
      <translation>Мощность на выходе</translation>
    </message>
    <message>
      <source>Power of the motor</source>
      <translation>Мощность двигателя</translation>
    </message>
    <message>
      <source>Power on the worm</source>
      <translation>Мощность на червяке</translation>
    </message>
    <message>
      <source>Preload</source>
      <translation>Сила затяжки</translation>
    </message>
    <message>
      <source>Preload factor</source>
      <translation>Коэффициент затяжки</translation>
    </message>
    <message>
      <source>Preload that keeps the joint closed</source>
      <translation>Затяжка по условию нераскрытия стыка</translation>
    </message>
    <message>
      <source>Press fit</source>
      <translation>Посадка с натягом</translation>
    </message>
    <message>
      <source>Pressing force</source>
      <translation>Сила запрессовки</translation>
    </message>
    <message>
      <source>Pressure</source>
      <translation>Давление</translation>
    </message>
    <message>
      <source>Pressure in the joints</source>
      <translation>Давление в шарнирах цепи</translation>
    </message>
    <message>
      <source>Pressure needed</source>
      <translation>Требуемое давление</translation>
    </message>
    <message>
      <source>Pretension</source>
      <translation>Сила предварительного натяжения</translation>
    </message>
    <message>
      <source>Pretension of a ply for each mm of width</source>
      <translation>Натяжение прокладки на 1 мм ширины</translation>
    </message>
    <message>
      <source>Pretension of one belt</source>
      <translation>Предварительное натяжение одного ремня</translation>
    </message>
    <message>
      <source>Pull of a conveyor</source>
      <translation>Тяговая сила конвейера</translation>
    </message>
    <message>
      <source>Pulley over the belt's thickness</source>
      <translation>Отношение диаметра шкива к толщине ремня</translation>
    </message>
    <message>
      <source>Pulleys, length, width, shaft load and life of a rubber-fabric belt.</source>
      <translation>Шкивы, длина, ширина и долговечность резинотканевого ремня, нагрузка на валы.</translation>
    </message>
    <message>
      <source>Radial force</source>
      <translation>Радиальная сила</translation>
    </message>
    <message>
      <source>Radial force on bearing 1</source>
      <translation>Радиальная сила на подшипник 1</translation>
    </message>
    <message>
      <source>Radial force on bearing 2</source>
      <translation>Радиальная сила на подшипник 2</translation>
    </message>
    <message>
      <source>Radial force on the shaft from misalignment</source>
      <translation>Радиальная сила на вал от несоосности</translation>
    </message>
    <message>
      <source>Radial force over the tangential</source>
      <translation>Отношение радиальной силы к окружной</translation>
    </message>
    <message>
      <source>Radial width of a jaw</source>
      <translation>Радиальная ширина кулачка</translation>
    </message>
    <message>
      <source>Radius of a fillet</source>
      <translation>Радиус галтели</translation>
    </message>
    <message>
      <source>Radius of the turns</source>
      <translation>Радиус поворота</translation>
    </message>
    <message>
      <source>Radius of the wheel</source>
      <translation>Радиус колеса</translation>
    </message>
    <message>
      <source>Rated life</source>
      <translation>Расчётный ресурс</translation>
    </message>
    <message>
      <source>Rated power of one belt</source>
      <translation>Номинальная мощность одного ремня</translation>
    </message>
    <message>
      <source>Rating of the outboard bearing, if it differs</source>
      <translation>Грузоподъёмность наружного подшипника, если она иная</translation>
    </message>
    <message>
      <source>Ratio factor</source>
      <translation>Коэффициент передаточного числа</translation>
    </message>
    <message>
      <source>Ratio of the drive</source>
      <translation>Общее передаточное число</translation>
    </message>
    <message>
      <source>Reaction of bearing A</source>
      <translation>Реакция опоры A</translation>
    </message>
    <message>
      <source>Reaction of bearing B</source>
      <translation>Реакция опоры B</translation>
    </message>
    <message>
      <source>Reactions, moments and diameters of a shaft under loads in two planes and a torque.</source>
      <translation>Реакции, моменты и диаметры вала при изгибе в двух плоскостях и кручении.</translation>
    </message>
    <message>
      <source>Reduction for a varying load</source>
      <translation>Коэффициент снижения при переменной нагрузке</translation>
    </message>
    <message>
      <source>Reduction of the endurance limit</source>
      <translation>Коэффициент снижения предела выносливости</translation>
    </message>
    <message>
      <source>Required distance between overhauls</source>
      <translation>Требуемый межремонтный пробег</translation>
    </message>
    <message>
      <source>Required life</source>
      <translation>Требуемый ресурс</translation>
    </message>
    <message>
      <source>Required safety against yield</source>
      <translation>Требуемый запас по текучести</translation>
    </message>
    <message>
      <source>Required safety factor</source>
      <translation>Требуемый коэффициент запаса</translation>
    </message>
    <message>
      <source>Resultant moment</source>
      <translation>Суммарный изгибающий момент</translation>
    </message>
    <message>
      <source>Rigid coupling</source>
      <translation>Глухая муфта</translation>
    </message>
    <message>
      <source>Rim of the wheel</source>
      <translation>Материал венца колеса</translation>
    </message>
    <message>
      <source>Rivet diameter</source>
      <translation>Диаметр заклёпки</translation>
    </message>
    <message>
      <source>Rivet group under an eccentric load</source>
      <translation>Группа заклёпок при внецентренной нагрузке</translation>
    </message>
    <message>
      <source>Riveted joint</source>
      <translation>Заклёпочное соединение</translation>
    </message>
    <message>
      <source>Rivets under a load through their centre: their number, the stresses and the layout.</source>
      <translation>Заклёпки при центральной нагрузке: их число, напряжения и размещение.</translation>
    </message>
    <message>
      <source>Road factor</source>
      <translation>Коэффициент динамичности от дороги</translation>
    </message>
    <message>
      <source>Roller chain drive</source>
      <translation>Цепная передача</translation>
    </message>
    <message>
      <source>Rolling bearing</source>
      <translation>Подшипник качения</translation>
    </message>
    <message>
      <source>Root area</source>
      <translation>Площадь по внутреннему диаметру</translation>
    </message>
    <message>
      <source>Root area needed</source>
      <translation>Требуемая площадь по внутреннему диаметру</translation>
    </message>
    <message>
      <source>Root diameter</source>
      <translation>Внутренний диаметр резьбы</translation>
    </message>
    <message>
      <source>Root diameter needed</source>
      <translation>Требуемый внутренний диаметр резьбы</translation>
    </message>
    <message>
      <source>Root diameter of the teeth</source>
      <translation>Диаметр впадин</translation>
    </message>
    <message>
      <source>Rotation factor</source>
      <translation>Коэффициент вращения</translation>
    </message>
    <message>
      <source>Roughness</source>
      <translation>Шероховатость</translation>
    </message>
    <message>
      <source>Roughness factor</source>
      <translation>Коэффициент влияния шероховатости</translation>
    </message>
    <message>
      <source>Roughness, inner part</source>
      <translation>Шероховатость охватываемой детали</translation>
    </message>
    <message>
      <source>Roughness, outer part</source>
      <translation>Шероховатость охватывающей детали</translation>
    </message>
    <message>
      <source>Rows of rollers</source>
      <translation>Число рядов роликов</translation>
    </message>
    <message>
      <source>Rubbing faces</source>
      <translation>Число поверхностей трения</translation>
    </message>
    <message>
      <source>Runs along the load</source>
      <translation>Число фланговых швов</translation>
    </message>
    <message>
      <source>Safety factor</source>
      <translation>Коэффициент запаса прочности</translation>
    </message>
    <message>
      <source>Safety factor against yield</source>
      <translation>Коэффициент запаса по текучести</translation>
    </message>
    <message>
      <source>Safety factor in bending</source>
      <translation>Коэффициент запаса по нормальным напряжениям</translation>
    </message>
    <message>
      <source>Safety factor in fatigue</source>
      <translation>Коэффициент запаса по усталости</translation>
    </message>
    <message>
      <source>Safety factor in torsion</source>
      <translation>Коэффициент запаса по касательным напряжениям</translation>
    </message>
    <message>
      <source>Safety factors of a shaft's section with a keyway, a fillet or a press fit.</source>
      <translation>Коэффициенты запаса в сечении вала со шпоночным пазом, галтелью или посадкой с натягом.</translation>
    </message>
    <message>
      <source>Sag factor</source>
      <translation>Коэффициент провисания</translation>
    </message>
    <message>
      <source>Section C suits this torque, but the table has no ratings for it. Give its power to use it.</source>
      <translation>Этому моменту подходит сечение C (В), но мощностей для него в таблице нет. Чтобы его применить, задайте мощность ремня.</translation>
    </message>
    <message>
      <source>Section modulus</source>
      <translation>Момент сопротивления</translation>
    </message>
    <message>
      <source>Section of the belt</source>
      <translation>Сечение ремня</translation>
    </message>
    <message>
      <source>Section, pulleys, length and number of belts, their pretension and the load on the shafts.</source>
      <translation>Сечение, шкивы, длина и число ремней, их натяжение и нагрузка на валы.</translation>
    </message>
    <message>
      <source>Self-locking</source>
      <translation>Самоторможение</translation>
    </message>
    <message>
      <source>Sense of the load</source>
      <translation>Вид нагружения</translation>
    </message>
    <message>
      <source>Sensitivity to mean stress</source>
      <translation>Чувствительность к асимметрии цикла</translation>
    </message>
    <message>
      <source>Series of diameters</source>
      <translation>Ряд диаметров</translation>
    </message>
    <message>
      <source>Service factor</source>
      <translation>Коэффициент эксплуатации</translation>
    </message>
    <message>
      <source>Service life</source>
      <translation>Срок службы</translation>
    </message>
    <message>
      <source>Shaft diameter</source>
      <translation>Диаметр вала</translation>
    </message>
    <message>
      <source>Shaft in torsion</source>
      <translation>Вал при кручении</translation>
    </message>
    <message>
      <source>Shaft on two bearings</source>
      <translation>Вал на двух опорах</translation>
    </message>
    <message>
      <source>Shaft: fatigue</source>
      <translation>Вал: сопротивление усталости</translation>
    </message>
    <message>
      <source>Share of the teeth that bear</source>
      <translation>Доля работающих зубьев</translation>
    </message>
    <message>
      <source>Share of the yield strength allowed</source>
      <translation>Допускаемая доля предела текучести</translation>
    </message>
    <message>
      <source>Shear modulus</source>
      <translation>Модуль сдвига</translation>
    </message>
    <message>
      <source>Shear planes</source>
      <translation>Число плоскостей среза или стыков</translation>
    </message>
    <message>
      <source>Shear strength of the pin</source>
      <translation>Предел прочности штифта на срез</translation>
    </message>
    <message>
      <source>Shear stress</source>
      <translation>Касательное напряжение</translation>
    </message>
    <message>
      <source>Shear stress in the pins</source>
      <translation>Напряжение среза в штифтах</translation>
    </message>
    <message>
      <source>Shear stress in the sleeve</source>
      <translation>Напряжение кручения во втулке</translation>
    </message>
    <message>
      <source>Shift factor</source>
      <translation>Коэффициент сменности</translation>
    </message>
    <message>
      <source>Shifts a day</source>
      <translation>Число смен в сутки</translation>
    </message>
    <message>
      <source>Shoulder over the fillet's radius</source>
      <translation>Отношение высоты заплечика к радиусу галтели</translation>
    </message>
    <message>
      <source>Side force on a wheel</source>
      <translation>Боковая реакция на колесе</translation>
    </message>
    <message>
      <source>Side force over the weight</source>
      <translation>Отношение боковой силы к весу</translation>
    </message>
    <message>
      <source>Size factor</source>
      <translation>Масштабный фактор</translation>
    </message>
    <message>
      <source>Slip of the motor</source>
      <translation>Скольжение двигателя</translation>
    </message>
    <message>
      <source>Slope factor</source>
      <translation>Коэффициент наклона</translation>
    </message>
    <message>
      <source>Slope of the journal</source>
      <translation>Угол перекоса цапфы</translation>
    </message>
    <message>
      <source>Slope of the line of centres</source>
      <translation>Угол наклона линии центров</translation>
    </message>
    <message>
      <source>Span between the bearings</source>
      <translation>Расстояние между опорами</translation>
    </message>
    <message>
      <source>Speed factor</source>
      <translation>Коэффициент скорости</translation>
    </message>
    <message>
      <source>Speed in the turns</source>
      <translation>Скорость в повороте</translation>
    </message>
    <message>
      <source>Speed of a conveyor</source>
      <translation>Скорость конвейера</translation>
    </message>
    <message>
      <source>Speed of the belt</source>
      <translation>Скорость ремня</translation>
    </message>
    <message>
      <source>Speed of the chain</source>
      <translation>Скорость цепи</translation>
    </message>
    <message>
      <source>Speed of the driven shaft</source>
      <translation>Частота вращения ведомого вала</translation>
    </message>
    <message>
      <source>Speed of the driving shaft</source>
      <translation>Частота вращения ведущего вала</translation>
    </message>
    <message>
      <source>Speed of the motor</source>
      <translation>Частота вращения двигателя</translation>
    </message>
    <message>
      <source>Speed of the output</source>
      <translation>Частота вращения на выходе</translation>
    </message>
    <message>
      <source>Speed of the worm</source>
      <translation>Частота вращения червяка</translation>
    </message>
    <message>
      <source>Speed ratio</source>
      <translation>Передаточное число</translation>
    </message>
    <message>
      <source>Splines</source>
      <translation>Шлицевое соединение</translation>
    </message>
    <message>
      <source>Splines that slide under load must be surface hardened.</source>
      <translation>Шлицы, по которым ступица передвигается под нагрузкой, должны быть закалены.</translation>
    </message>
    <message>
      <source>Spur gears of this module do not fit the centre distance exactly. The actual one is used.</source>
      <translation>Прямозубые колёса этого модуля не дают заданного межосевого расстояния точно. Принято фактическое.</translation>
    </message>
    <message>
      <source>St2</source>
      <translation>Ст2</translation>
    </message>
    <message>
      <source>St3</source>
      <translation>Ст3</translation>
    </message>
    <message>
      <source>St5</source>
      <translation>Ст5</translation>
    </message>
    <message>
      <source>Stage {number}</source>
      <translation>Ступень {number}</translation>
    </message>
    <message>
      <source>Static load rating</source>
      <translation>Статическая грузоподъёмность</translation>
    </message>
    <message>
      <source>Steel</source>
      <translation>Сталь</translation>
    </message>
    <message>
      <source>Stress from pretension</source>
      <translation>Напряжение от предварительного натяжения</translation>
    </message>
    <message>
      <source>Stress from the force</source>
      <translation>Напряжение от силы</translation>
    </message>
    <message>
      <source>Stress from the moment</source>
      <translation>Напряжение от изгибающего момента</translation>
    </message>
    <message>
      <source>Stress from the torque</source>
      <translation>Напряжение от вращающего момента</translation>
    </message>
    <message>
      <source>Stress in a skid, inner wheel</source>
      <translation>Напряжение при заносе, внутреннее колесо</translation>
    </message>
    <message>
      <source>Stress in a skid, outer wheel</source>
      <translation>Напряжение при заносе, наружное колесо</translation>
    </message>
    <message>
      <source>Stress in the plate</source>
      <translation>Напряжение в листе</translation>
    </message>
    <message>
      <source>Stress in the weld</source>
      <translation>Напряжение в шве</translation>
    </message>
    <message>
      <source>Stress in traction</source>
      <translation>Напряжение при разгоне</translation>
    </message>
    <message>
      <source>Stress over an obstacle</source>
      <translation>Напряжение на препятствии</translation>
    </message>
    <message>
      <source>Stresses in traction, in a skid and over an obstacle, and the twist, for a driven rigid axle.</source>
      <translation>Напряжения при разгоне, заносе и переезде препятствия и угол закручивания полуоси неразрезного моста.</translation>
    </message>
    <message>
      <source>Sum of the squared radii</source>
      <translation>Сумма квадратов радиусов</translation>
    </message>
    <message>
      <source>Surface hardened</source>
      <translation>Поверхность закалена</translation>
    </message>
    <message>
      <source>Surface treatment</source>
      <translation>Упрочнение поверхности</translation>
    </message>
    <message>
      <source>Synchronous speed</source>
      <translation>Синхронная частота вращения</translation>
    </message>
    <message>
      <source>Tangent of the lead angle</source>
      <translation>Тангенс угла подъёма</translation>
    </message>
    <message>
      <source>Tangential force</source>
      <translation>Окружная сила</translation>
    </message>
    <message>
      <source>Tangential force on the wheel, axial on the worm</source>
      <translation>Окружная сила на колесе, осевая на червяке</translation>
    </message>
    <message>
      <source>Tangential force on the worm, axial on the wheel</source>
      <translation>Окружная сила на червяке, осевая на колесе</translation>
    </message>
    <message>
      <source>Taper key</source>
      <translation>Клиновая шпонка</translation>
    </message>
    <message>
      <source>Teeth of both gears</source>
      <translation>Суммарное число зубьев</translation>
    </message>
    <message>
      <source>Teeth of the driven sprocket</source>
      <translation>Число зубьев ведомой звёздочки</translation>
    </message>
    <message>
      <source>Teeth of the driving sprocket</source>
      <translation>Число зубьев ведущей звёздочки</translation>
    </message>
    <message>
      <source>Teeth of the pinion</source>
      <translation>Число зубьев шестерни</translation>
    </message>
    <message>
      <source>Teeth of the wheel</source>
      <translation>Число зубьев колеса</translation>
    </message>
    <message>
      <source>Teeth, against undercut</source>
      <translation>Число зубьев по условию неподрезания</translation>
    </message>
    <message>
      <source>Temperature factor</source>
      <translation>Температурный коэффициент</translation>
    </message>
    <message>
      <source>Temperature of the oil</source>
      <translation>Температура масла</translation>
    </message>
    <message>
      <source>Tensile stress</source>
      <translation>Напряжение растяжения</translation>
    </message>
    <message>
      <source>Tension from sag</source>
      <translation>Натяжение от провисания</translation>
    </message>
    <message>
      <source>Tensioning factor</source>
      <translation>Коэффициент регулировки натяжения</translation>
    </message>
    <message>
      <source>The allowable stress for cast iron is a handbook value that has not been checked.</source>
      <translation>Допускаемое напряжение для чугуна — справочное значение, оно не сверено.</translation>
    </message>
    <message>
      <source>The bearing keeps the hub from tilting</source>
      <translation>Подшипник не даёт ступице перекашиваться</translation>
    </message>
    <message>
      <source>The bearing stress counts only the moment, so it is optimistic for an arm this short.</source>
      <translation>Напряжение смятия учитывает только момент, поэтому при таком коротком плече оно занижено.</translation>
    </message>
    <message>
      <source>The belt passes more than 10 times a second. A longer one would last longer.</source>
      <translation>Ремень делает больше 10 пробегов в секунду. Более длинный прослужит дольше.</translation>
    </message>
    <message>
      <source>The bolt's share of the load</source>
      <translation>Коэффициент основной нагрузки</translation>
    </message>
    <message>
      <source>The centres are {value} pitches apart; 30 to 60 is usual.</source>
      <translation>Межосевое расстояние равно {value} шага; обычно от 30 до 60.</translation>
    </message>
    <message>
      <source>The default, 2.9 N/mm a ply, is a placeholder: take it from the belt's own table.</source>
      <translation>Значение по умолчанию, 2.9 Н/мм на прокладку, условное: возьмите его из таблицы для своего ремня.</translation>
    </message>
    <message>
      <source>The diameter factor is less than 0.212 of the wheel's teeth, so the worm may bend too much.</source>
      <translation>Коэффициент диаметра меньше 0.212 числа зубьев колеса: жёсткости червяка может не хватить.</translation>
    </message>
    <message>
      <source>The equivalent load, the life and the rating needed; a ball bearing is chosen if no rating is given.</source>
      <translation>Эквивалентная нагрузка, ресурс и требуемая грузоподъёмность; если она не задана, подбирается шарикоподшипник.</translation>
    </message>
    <message>
      <source>The force acts at x</source>
      <translation>Точка приложения силы, x</translation>
    </message>
    <message>
      <source>The force acts at y</source>
      <translation>Точка приложения силы, y</translation>
    </message>
    <message>
      <source>The hub</source>
      <translation>Ступица</translation>
    </message>
    <message>
      <source>The interference that a torque needs, and a fit's slip torque, stresses and pressing force.</source>
      <translation>Натяг, нужный для передачи момента; момент сдвига, напряжения и сила запрессовки для посадки.</translation>
    </message>
    <message>
      <source>The key</source>
      <translation>Назначение шпонки</translation>
    </message>
    <message>
      <source>The key's sizes are given, but no keyway is chosen.</source>
      <translation>Размеры шпонки заданы, а шпоночный паз не выбран.</translation>
    </message>
    <message>
      <source>The lead and friction angles add up to 90° or more: no torque turns this screw.</source>
      <translation>Сумма углов подъёма и трения не меньше 90°: такой винт не повернуть никаким моментом.</translation>
    </message>
    <message>
      <source>The lead angle, self-locking, efficiency, and the preload that a tightening torque gives.</source>
      <translation>Угол подъёма, самоторможение, КПД и сила затяжки при данном моменте завинчивания.</translation>
    </message>
    <message>
      <source>The load</source>
      <translation>Характер нагрузки</translation>
    </message>
    <message>
      <source>The load is more than half the rating, where the life formula is not reliable.</source>
      <translation>Нагрузка больше половины грузоподъёмности: формула ресурса здесь ненадёжна.</translation>
    </message>
    <message>
      <source>The load on the worst bolt of a group, and its size, with clearance or fitted.</source>
      <translation>Сила на самый нагруженный болт и его размер при установке с зазором или без зазора.</translation>
    </message>
    <message>
      <source>The load on the worst rivet of a group, and the hole that it needs.</source>
      <translation>Сила на самую нагруженную заклёпку и требуемый диаметр отверстия.</translation>
    </message>
    <message>
      <source>The load reverses</source>
      <translation>Нагрузка реверсивная</translation>
    </message>
    <message>
      <source>The method is meant for a pinion's torque of 1 to 10000 N·m.</source>
      <translation>Методика рассчитана на момент на шестерне от 1 до 10000 Н·м.</translation>
    </message>
    <message>
      <source>The module of an open spur gear of steel or laminate, or the torque that it carries.</source>
      <translation>Модуль открытой прямозубой передачи со стальным или текстолитовым колесом либо допускаемый момент.</translation>
    </message>
    <message>
      <source>The motor for a drive, the split of its ratio, and the power, speed and torque on each shaft.</source>
      <translation>Выбор двигателя, разбивка передаточного числа; мощность, частота вращения и момент на каждом валу.</translation>
    </message>
    <message>
      <source>The overlap ratio is below 1. A wider face or a steeper helix would run more smoothly.</source>
      <translation>Коэффициент осевого перекрытия меньше 1. С более широким венцом или большим наклоном зубьев ход будет плавнее.</translation>
    </message>
    <message>
      <source>The pin</source>
      <translation>Штифт</translation>
    </message>
    <message>
      <source>The pins of a sleeve, or the bolts of a split clamp. With no torque, it is as strong as the shaft.</source>
      <translation>Штифты втулочной муфты или болты продольно-свёртной. Без заданного момента муфта равнопрочна валу.</translation>
    </message>
    <message>
      <source>The ratio of stage {number} is {value}; {low} to {high} is usual for its kind.</source>
      <translation>Передаточное число ступени {number} равно {value}; для такой передачи обычно от {low} до {high}.</translation>
    </message>
    <message>
      <source>The section and length of a key for a shaft, its stresses, and the torque that it carries.</source>
      <translation>Сечение и длина шпонки для вала, напряжения и допускаемый момент.</translation>
    </message>
    <message>
      <source>The size or the number of bolts under an axial load, with or without preload.</source>
      <translation>Размер или число болтов при осевой нагрузке, с затяжкой и без неё.</translation>
    </message>
    <message>
      <source>The smaller total thickness that bears in one direction.</source>
      <translation>Меньшая суммарная толщина деталей, сминаемых в одном направлении.</translation>
    </message>
    <message>
      <source>The table has no allowable stress for a butt weld made by this process.</source>
      <translation>Для стыкового шва при этом способе сварки в таблице нет допускаемого напряжения.</translation>
    </message>
    <message>
      <source>The table has no ratings for this section. Give the power of one belt yourself.</source>
      <translation>Для этого сечения в таблице нет мощностей. Задайте мощность одного ремня сами.</translation>
    </message>
    <message>
      <source>The tangential force opposes the driver's rotation; the radial force points at each gear's own centre.</source>
      <translation>Окружная сила направлена против вращения ведущего колеса, радиальная — к центру каждого колеса.</translation>
    </message>
    <message>
      <source>The torque acts from</source>
      <translation>Начало участка кручения</translation>
    </message>
    <message>
      <source>The torque acts up to</source>
      <translation>Конец участка кручения</translation>
    </message>
    <message>
      <source>The torque that a driven-in key carries, or the length that it needs.</source>
      <translation>Допускаемый момент для забивной шпонки или её требуемая длина.</translation>
    </message>
    <message>
      <source>The vehicle would overturn in this turn.</source>
      <translation>В таком повороте автомобиль опрокинется.</translation>
    </message>
    <message>
      <source>The weld's diameter is less than five legs, so the thin-ring formulas are rough.</source>
      <translation>Диаметр шва меньше пяти катетов, поэтому формулы тонкого кольца здесь грубы.</translation>
    </message>
    <message>
      <source>The wheels would touch: their centres must be more than {least:.5g} mm apart.</source>
      <translation>Колёса соприкоснутся: межосевое расстояние должно быть больше {least:.5g} мм.</translation>
    </message>
    <message>
      <source>The worst fastener, from the centre</source>
      <translation>Самая нагруженная точка, от центра</translation>
    </message>
    <message>
      <source>Thickness of a jaw at its root</source>
      <translation>Толщина кулачка у основания</translation>
    </message>
    <message>
      <source>Thickness of the belt</source>
      <translation>Толщина ремня</translation>
    </message>
    <message>
      <source>Thickness of the spider</source>
      <translation>Толщина звёздочки</translation>
    </message>
    <message>
      <source>This steel has these properties in blanks of up to {limit} mm.</source>
      <translation>Эти свойства сталь имеет в заготовках диаметром до {limit} мм.</translation>
    </message>
    <message>
      <source>Thread profile</source>
      <translation>Профиль резьбы</translation>
    </message>
    <message>
      <source>Thread size</source>
      <translation>Резьба</translation>
    </message>
    <message>
      <source>Thread: torque and efficiency</source>
      <translation>Резьба: момент завинчивания и КПД</translation>
    </message>
    <message>
      <source>Throat area</source>
      <translation>Площадь расчётного сечения шва</translation>
    </message>
    <message>
      <source>Thrust from the radial force</source>
      <translation>Осевая составляющая от радиальной силы</translation>
    </message>
    <message>
      <source>Thrust towards bearing 2</source>
      <translation>Осевая сила в сторону подшипника 2</translation>
    </message>
    <message>
      <source>Tightening torque</source>
      <translation>Момент завинчивания</translation>
    </message>
    <message>
      <source>Tip diameter</source>
      <translation>Диаметр вершин</translation>
    </message>
    <message>
      <source>Tooth form factor</source>
      <translation>Коэффициент формы зуба</translation>
    </message>
    <message>
      <source>Torque</source>
      <translation>Вращающий момент</translation>
    </message>
    <message>
      <source>Torque at the output</source>
      <translation>Момент на выходе</translation>
    </message>
    <message>
      <source>Torque at which it slips</source>
      <translation>Момент, при котором начнётся сдвиг</translation>
    </message>
    <message>
      <source>Torque at which the pins shear</source>
      <translation>Момент среза штифтов</translation>
    </message>
    <message>
      <source>Torque for each unit of preload</source>
      <translation>Момент на единицу силы затяжки</translation>
    </message>
    <message>
      <source>Torque in the thread</source>
      <translation>Момент в резьбе</translation>
    </message>
    <message>
      <source>Torque left unbalanced</source>
      <translation>Неуравновешенный вращающий момент</translation>
    </message>
    <message>
      <source>Torque on the wheel</source>
      <translation>Момент на колесе</translation>
    </message>
    <message>
      <source>Torque on the worm</source>
      <translation>Момент на червяке</translation>
    </message>
    <message>
      <source>Torque put in here, or taken off if negative</source>
      <translation>Подводимый момент; снимаемый — со знаком минус</translation>
    </message>
    <message>
      <source>Torque that spins the wheel, for comparison</source>
      <translation>Момент по сцеплению колеса, для сравнения</translation>
    </message>
    <message>
      <source>Torque that the drive can bear</source>
      <translation>Момент, который выдерживает привод</translation>
    </message>
    <message>
      <source>Torque through a circle of bolts, as in a flange coupling or a gear rim.</source>
      <translation>Передача момента болтами по окружности: фланцевая муфта, венец зубчатого колеса.</translation>
    </message>
    <message>
      <source>Total length of the welds</source>
      <translation>Суммарная длина швов</translation>
    </message>
    <message>
      <source>Track of the wheels</source>
      <translation>Колея</translation>
    </message>
    <message>
      <source>Tractive force</source>
      <translation>Сила тяги</translation>
    </message>
    <message>
      <source>Transverse contact ratio</source>
      <translation>Коэффициент торцового перекрытия</translation>
    </message>
    <message>
      <source>Transverse pressure angle</source>
      <translation>Торцовый угол зацепления</translation>
    </message>
    <message>
      <source>Treatment factor</source>
      <translation>Коэффициент влияния упрочнения</translation>
    </message>
    <message>
      <source>Treatment of the pinion</source>
      <translation>Термообработка шестерни</translation>
    </message>
    <message>
      <source>Treatment of the wheel</source>
      <translation>Термообработка колеса</translation>
    </message>
    <message>
      <source>Trial centre distance</source>
      <translation>Предварительное межосевое расстояние</translation>
    </message>
    <message>
      <source>Twist of a metre</source>
      <translation>Угол закручивания на метр длины</translation>
    </message>
    <message>
      <source>Type of bearing</source>
      <translation>Тип подшипника</translation>
    </message>
    <message>
      <source>Type of half-shaft</source>
      <translation>Тип полуоси</translation>
    </message>
    <message>
      <source>Ultimate strength</source>
      <translation>Предел прочности</translation>
    </message>
    <message>
      <source>Ultimate strength of the bronze</source>
      <translation>Предел прочности бронзы</translation>
    </message>
    <message>
      <source>Use sizes of second choice</source>
      <translation>Применять размеры второго ряда</translation>
    </message>
    <message>
      <source>Useful load</source>
      <translation>Удельная окружная сила</translation>
    </message>
    <message>
      <source>Useful loads of this belt are known for pulleys of {low} to {high} mm only.</source>
      <translation>Удельная окружная сила этого ремня известна только для шкивов от {low} до {high} мм.</translation>
    </message>
    <message>
      <source>Useful stress</source>
      <translation>Полезное напряжение</translation>
    </message>
    <message>
      <source>Usual range of the driving pulley</source>
      <translation>Рекомендуемый диаметр ведущего шкива</translation>
    </message>
    <message>
      <source>V-belt</source>
      <translation>клиноремённая</translation>
    </message>
    <message>
      <source>V-belt drive</source>
      <translation>Клиноремённая передача</translation>
    </message>
    <message>
      <source>Vertical force in a skid</source>
      <translation>Вертикальная реакция при заносе</translation>
    </message>
    <message>
      <source>Vertical force in traction</source>
      <translation>Вертикальная реакция при разгоне</translation>
    </message>
    <message>
      <source>Vertical force on a wheel</source>
      <translation>Вертикальная реакция на колесе</translation>
    </message>
    <message>
      <source>Vertical force over an obstacle</source>
      <translation>Вертикальная реакция на препятствии</translation>
    </message>
    <message>
      <source>Virtual number of teeth</source>
      <translation>Эквивалентное число зубьев</translation>
    </message>
    <message>
      <source>Wall of a hollow shaft</source>
      <translation>Толщина стенки полого вала</translation>
    </message>
    <message>
      <source>Wear factor</source>
      <translation>Коэффициент износа</translation>
    </message>
    <message>
      <source>Welded cantilever</source>
      <translation>Сварное тавровое соединение</translation>
    </message>
    <message>
      <source>Welding process</source>
      <translation>Способ сварки</translation>
    </message>
    <message>
      <source>Wheel bearings of a vehicle</source>
      <translation>Подшипники колеса автомобиля</translation>
    </message>
    <message>
      <source>Width of the belt</source>
      <translation>Ширина ремня</translation>
    </message>
    <message>
      <source>Width of the key</source>
      <translation>Ширина шпонки</translation>
    </message>
    <message>
      <source>Width of the pulleys' rims</source>
      <translation>Ширина обода шкивов</translation>
    </message>
    <message>
      <source>Width of the wheel</source>
      <translation>Ширина венца колеса</translation>
    </message>
    <message>
      <source>With no power and no allowable pressure, only the geometry is worked out.</source>
      <translation>Мощность и допускаемое давление не заданы, поэтому рассчитана только геометрия.</translation>
    </message>
    <message>
      <source>With no rating and no required distance, only the loads are worked out.</source>
      <translation>Грузоподъёмность и требуемый пробег не заданы, поэтому рассчитаны только нагрузки.</translation>
    </message>
    <message>
      <source>With no speed given, the efficiency and the oil's temperature are not worked out.</source>
      <translation>Частота вращения не задана, поэтому КПД и температура масла не рассчитаны.</translation>
    </message>
    <message>
      <source>With no yield strength given, the strength of the outer part is not checked.</source>
      <translation>Предел текучести не задан, поэтому прочность охватывающей детали не проверена.</translation>
    </message>
    <message>
      <source>With these inputs “{quantity}” comes to {value}, but it must be greater than zero.</source>
      <translation>При этих данных величина «{quantity}» равна {value}, а должна быть больше нуля.</translation>
    </message>
    <message>
      <source>With this treatment the hardness must be from {low} to {high}.</source>
      <translation>При такой термообработке твёрдость должна быть от {low} до {high}.</translation>
    </message>
    <message>
      <source>Woodruff key</source>
      <translation>Сегментная шпонка</translation>
    </message>
    <message>
      <source>Working length</source>
      <translation>Рабочая длина</translation>
    </message>
    <message>
      <source>Working temperature</source>
      <translation>Рабочая температура</translation>
    </message>
    <message>
      <source>Worm gear</source>
      <translation>Червячная передача</translation>
    </message>
    <message>
      <source>Wrap factor</source>
      <translation>Коэффициент угла обхвата</translation>
    </message>
    <message>
      <source>Yield strength</source>
      <translation>Предел текучести</translation>
    </message>
    <message>
      <source>Yield strength of the bronze</source>
      <translation>Предел текучести бронзы</translation>
    </message>
    <message>
      <source>Yield strength of the joined parts</source>
      <translation>Предел текучести соединяемых деталей</translation>
    </message>
    <message>
      <source>Yield strength of the outer part</source>
      <translation>Предел текучести охватывающей детали</translation>
    </message>
    <message>
      <source>Zone factor</source>
      <translation>Коэффициент формы сопряжённых поверхностей</translation>
    </message>
    <message>
      <source>a circle</source>
      <translation>по окружности</translation>
    </message>
    <message>
      <source>a hub on two bearings</source>
      <translation>ступица на двух подшипниках</translation>
    </message>
    <message>
      <source>a pair of tapered rollers</source>
      <translation>пара конических роликовых</translation>
    </message>
    <message>
      <source>a row or a grid</source>
      <translation>в ряд или по сетке</translation>
    </message>
    <message>
      <source>across the shaft and hub</source>
      <translation>поперёк вала и ступицы</translation>
    </message>
    <message>
      <source>alloy steel, under a reversing load</source>
      <translation>легированная сталь, реверсивная нагрузка</translation>
    </message>
    <message>
      <source>along the shaft, as a round key</source>
      <translation>вдоль вала, как круглая шпонка</translation>
    </message>
    <message>
      <source>aluminium bronze</source>
      <translation>безоловянная бронза</translation>
    </message>
    <message>
      <source>aluminium-silicon alloy</source>
      <translation>силумин</translation>
    </message>
    <message>
      <source>another, with a known allowable stress</source>
      <translation>другой, с известным допускаемым напряжением</translation>
    </message>
    <message>
      <source>butt weld</source>
      <translation>стыковой</translation>
    </message>
    <message>
      <source>buttress</source>
      <translation>упорная</translation>
    </message>
    <message>
      <source>carburised</source>
      <translation>цементация</translation>
    </message>
    <message>
      <source>cast iron</source>
      <translation>чугун</translation>
    </message>
    <message>
      <source>coupling</source>
      <translation>муфта</translation>
    </message>
    <message>
      <source>deep-groove ball</source>
      <translation>шариковый радиальный</translation>
    </message>
    <message>
      <source>disc milled</source>
      <translation>дисковой фрезой</translation>
    </message>
    <message>
      <source>drives the hub</source>
      <translation>передаёт момент</translation>
    </message>
    <message>
      <source>enclosed bevel gears</source>
      <translation>закрытая коническая</translation>
    </message>
    <message>
      <source>enclosed spur or helical gears</source>
      <translation>закрытая цилиндрическая</translation>
    </message>
    <message>
      <source>end milled</source>
      <translation>концевой фрезой</translation>
    </message>
    <message>
      <source>fabric laminate</source>
      <translation>текстолит</translation>
    </message>
    <message>
      <source>fasteners placed one by one</source>
      <translation>по координатам</translation>
    </message>
    <message>
      <source>fillet weld</source>
      <translation>угловой</translation>
    </message>
    <message>
      <source>fitted, and more with clearance</source>
      <translation>без зазора и ещё с зазором</translation>
    </message>
    <message>
      <source>fitted, working in shear</source>
      <translation>без зазора, работают на срез</translation>
    </message>
    <message>
      <source>flat belt</source>
      <translation>плоскоремённая</translation>
    </message>
    <message>
      <source>flat flange with two welds</source>
      <translation>плоский фланец, два шва</translation>
    </message>
    <message>
      <source>fluctuates slightly</source>
      <translation>с умеренными колебаниями</translation>
    </message>
    <message>
      <source>fluctuates strongly</source>
      <translation>со значительными колебаниями</translation>
    </message>
    <message>
      <source>friction discs</source>
      <translation>дисковая фрикционная</translation>
    </message>
    <message>
      <source>fully floating</source>
      <translation>полностью разгруженная</translation>
    </message>
    <message>
      <source>gear coupling</source>
      <translation>зубчатая</translation>
    </message>
    <message>
      <source>grooved, as a cantilever</source>
      <translation>насечённый, консольный</translation>
    </message>
    <message>
      <source>in compression</source>
      <translation>сжатие</translation>
    </message>
    <message>
      <source>in tension</source>
      <translation>растяжение</translation>
    </message>
    <message>
      <source>induction hardened</source>
      <translation>закалка ТВЧ</translation>
    </message>
    <message>
      <source>involute</source>
      <translation>эвольвентные</translation>
    </message>
    <message>
      <source>is fixed</source>
      <translation>неподвижна</translation>
    </message>
    <message>
      <source>jaw clutch</source>
      <translation>кулачковая</translation>
    </message>
    <message>
      <source>light: belt conveyors, centrifugal pumps, lathes</source>
      <translation>лёгкий: ленточные конвейеры, центробежные насосы, токарные станки</translation>
    </message>
    <message>
      <source>manual, E34</source>
      <translation>ручная, Э34</translation>
    </message>
    <message>
      <source>manual, E42 or E50</source>
      <translation>ручная, Э42 или Э50</translation>
    </message>
    <message>
      <source>medium: chain conveyors, piston machines, saws</source>
      <translation>средний: цепные конвейеры, поршневые машины, пилы</translation>
    </message>
    <message>
      <source>metric</source>
      <translation>метрическая</translation>
    </message>
    <message>
      <source>no keyway</source>
      <translation>без паза</translation>
    </message>
    <message>
      <source>not tightened, as a hook or an eye</source>
      <translation>не затянут, как крюк или рым-болт</translation>
    </message>
    <message>
      <source>one bearing on the shaft</source>
      <translation>один подшипник на полуоси</translation>
    </message>
    <message>
      <source>only locates the hub</source>
      <translation>только фиксирует ступицу</translation>
    </message>
    <message>
      <source>open bevel gears</source>
      <translation>открытая коническая</translation>
    </message>
    <message>
      <source>open spur gears</source>
      <translation>открытая цилиндрическая</translation>
    </message>
    <message>
      <source>pins with rubber bushes</source>
      <translation>втулочно-пальцевая</translation>
    </message>
    <message>
      <source>preferred numbers, Ra40</source>
      <translation>нормальные размеры Ra40</translation>
    </message>
    <message>
      <source>preloaded, then pulled</source>
      <translation>затянут, затем нагружен</translation>
    </message>
    <message>
      <source>quenched and tempered, up to 350 HB</source>
      <translation>улучшение, до 350 HB</translation>
    </message>
    <message>
      <source>resistance welding</source>
      <translation>контактная</translation>
    </message>
    <message>
      <source>rolled</source>
      <translation>накатка роликом</translation>
    </message>
    <message>
      <source>roller chain</source>
      <translation>цепная</translation>
    </message>
    <message>
      <source>rounded ends</source>
      <translation>скруглённые</translation>
    </message>
    <message>
      <source>rubber spider</source>
      <translation>с резиновой звёздочкой</translation>
    </message>
    <message>
      <source>seats of rolling bearings</source>
      <translation>под подшипники качения</translation>
    </message>
    <message>
      <source>section A</source>
      <translation>сечение A (А)</translation>
    </message>
    <message>
      <source>section B</source>
      <translation>сечение B (Б)</translation>
    </message>
    <message>
      <source>section C</source>
      <translation>сечение C (В)</translation>
    </message>
    <message>
      <source>semi-floating</source>
      <translation>полуразгруженная</translation>
    </message>
    <message>
      <source>shear pin, which releases at the torque</source>
      <translation>со срезным штифтом; момент — срабатывания</translation>
    </message>
    <message>
      <source>shot peened</source>
      <translation>дробеструйный наклёп</translation>
    </message>
    <message>
      <source>sleeve with cross pins</source>
      <translation>втулочная со штифтами</translation>
    </message>
    <message>
      <source>slides under load</source>
      <translation>передвигается под нагрузкой</translation>
    </message>
    <message>
      <source>slides with no load</source>
      <translation>передвигается без нагрузки</translation>
    </message>
    <message>
      <source>split clamp</source>
      <translation>продольно-свёртная</translation>
    </message>
    <message>
      <source>square ends</source>
      <translation>плоские</translation>
    </message>
    <message>
      <source>steady</source>
      <translation>спокойная</translation>
    </message>
    <message>
      <source>steel</source>
      <translation>сталь</translation>
    </message>
    <message>
      <source>steel 20</source>
      <translation>сталь 20</translation>
    </message>
    <message>
      <source>steel 35</source>
      <translation>сталь 35</translation>
    </message>
    <message>
      <source>steel 45</source>
      <translation>сталь 45</translation>
    </message>
    <message>
      <source>steel 45, 240 HB</source>
      <translation>сталь 45, 240 HB</translation>
    </message>
    <message>
      <source>steel 45, 270 HB</source>
      <translation>сталь 45, 270 HB</translation>
    </message>
    <message>
      <source>straight-sided</source>
      <translation>прямобочные</translation>
    </message>
    <message>
      <source>submerged arc, gas shielded, or E42A and E50A</source>
      <translation>под флюсом, в защитном газе или Э42А и Э50А</translation>
    </message>
    <message>
      <source>surface hardened</source>
      <translation>поверхностная закалка</translation>
    </message>
    <message>
      <source>tapered roller</source>
      <translation>роликовый конический</translation>
    </message>
    <message>
      <source>three-quarter floating</source>
      <translation>разгруженная на три четверти</translation>
    </message>
    <message>
      <source>thrust ball</source>
      <translation>шариковый упорный</translation>
    </message>
    <message>
      <source>tightened, with no further load</source>
      <translation>затянут, без внешней нагрузки</translation>
    </message>
    <message>
      <source>tin bronze</source>
      <translation>оловянная бронза</translation>
    </message>
    <message>
      <source>trapezoidal</source>
      <translation>трапецеидальная</translation>
    </message>
    <message>
      <source>tube or hub with one weld</source>
      <translation>труба или ступица, один шов</translation>
    </message>
    <message>
      <source>untreated</source>
      <translation>без упрочнения</translation>
    </message>
    <message>
      <source>with clearance, holding by friction</source>
      <translation>с зазором, держат трением</translation>
    </message>
    <message>
      <source>with shocks</source>
      <translation>ударная</translation>
    </message>
    <message>
      <source>worm with four starts</source>
      <translation>червячная, четыре захода</translation>
    </message>
    <message>
      <source>worm with one start</source>
      <translation>червячная, один заход</translation>
    </message>
    <message>
      <source>worm with two starts</source>
      <translation>червячная, два захода</translation>
    </message>
    <message>
      <source>{quantity}, after stage {number}</source>
      <translation>{quantity} после ступени {number}</translation>
    </message>
    <message>
      <source>{quantity}, as calculated</source>
      <translation>{quantity} по расчёту</translation>
    </message>
    <message>
      <source>{quantity}, at bearing {name}</source>
      <translation>{quantity}, опора {name}</translation>
    </message>
    <message>
      <source>{quantity}, at load {name}</source>
      <translation>{quantity}, сечение {name}</translation>
    </message>
    <message>
      <source>{quantity}, at the motor</source>
      <translation>{quantity} на валу двигателя</translation>
    </message>
    <message>
      <source>{quantity}, inner wheel in a turn</source>
      <translation>{quantity}, внутреннее колесо в повороте</translation>
    </message>
    <message>
      <source>{quantity}, on a straight road</source>
      <translation>{quantity}, на прямой</translation>
    </message>
    <message>
      <source>{quantity}, outer wheel in a turn</source>
      <translation>{quantity}, наружное колесо в повороте</translation>
    </message>
    <message>
      <source>{quantity}, where the torque ends</source>
      <translation>{quantity}, конец участка кручения</translation>
    </message>
    <message>
      <source>{quantity}, where the torque starts</source>
      <translation>{quantity}, начало участка кручения</translation>
    </message>
  </context>
</TS>
