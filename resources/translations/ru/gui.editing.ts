<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>gui.editing</name>
    <message>
      <source>A typed length. Empty the box to release it.</source>
      <translation>Заданная длина. Очистите поле, чтобы снять её.</translation>
    </message>
    <message>
      <source>Acts only against the motion</source>
      <translation>Действует только против движения</translation>
    </message>
    <message>
      <source>Add a force</source>
      <translation>Добавить силу</translation>
    </message>
    <message>
      <source>Add a moment</source>
      <translation>Добавить момент</translation>
    </message>
    <message>
      <source>Add a motor</source>
      <translation>Добавить двигатель</translation>
    </message>
    <message>
      <source>Add a point</source>
      <translation>Добавить точку</translation>
    </message>
    <message>
      <source>Add a slider</source>
      <translation>Добавить ползун</translation>
    </message>
    <message>
      <source>Angle measured from</source>
      <translation>Угол от точки</translation>
    </message>
    <message>
      <source>Angle measured to</source>
      <translation>Угол к точке</translation>
    </message>
    <message>
      <source>Assur group</source>
      <translation>Группа Ассура</translation>
    </message>
    <message>
      <source>At an angle</source>
      <translation>Под углом</translation>
    </message>
    <message>
      <source>At an angle, through {point}</source>
      <translation>Под углом, через {point}</translation>
    </message>
    <message>
      <source>Attach a group</source>
      <translation>Присоединить группу</translation>
    </message>
    <message>
      <source>Bar</source>
      <translation>Стержень</translation>
    </message>
    <message>
      <source>Center</source>
      <translation>Центр</translation>
    </message>
    <message>
      <source>Center of mass</source>
      <translation>Центр масс</translation>
    </message>
    <message>
      <source>Choose Bar on the left, and drag here to draw a link.</source>
      <translation>Выберите слева «Стержень» и протяните мышью, чтобы начертить звено.</translation>
    </message>
    <message>
      <source>Chosen automatically</source>
      <translation>Автоматически</translation>
    </message>
    <message>
      <source>Click a joint to fix it to the frame, or click an empty place for a new pivot.</source>
      <translation>Щёлкните по шарниру, чтобы закрепить его на стойке, или по пустому месту.</translation>
    </message>
    <message>
      <source>Click a joint to make it a pin in a slot. Drag from it to aim the slot, or onto the slotted link.</source>
      <translation>Щёлкните по шарниру или протяните от него вдоль паза либо на звено с пазом.</translation>
    </message>
    <message>
      <source>Click a joint to put a slider on it. Drag from it to aim the guide, or onto the link it slides on.</source>
      <translation>Щёлкните по шарниру или протяните от него вдоль направляющей либо на кулису.</translation>
    </message>
    <message>
      <source>Click on a link to add a traced point, or drag from the link to a place beside it.</source>
      <translation>Щёлкните по звену или протяните от него в сторону: появится точка с траекторией.</translation>
    </message>
    <message>
      <source>Click the link that the moment acts on.</source>
      <translation>Щёлкните по звену, на которое действует момент.</translation>
    </message>
    <message>
      <source>Click the pivot or the link to drive, or drag to draw a new crank.</source>
      <translation>Щёлкните по ведущему звену или его опоре либо протяните новый кривошип.</translation>
    </message>
    <message>
      <source>Click three or more corners. Click the first or last again, or press Enter, to finish.</source>
      <translation>Укажите три вершины или больше. Завершите щелчком по первой или клавишей Enter.</translation>
    </message>
    <message>
      <source>Click two points of the picture whose distance you know, then type that distance.</source>
      <translation>Укажите две точки подложки и введите известное расстояние между ними.</translation>
    </message>
    <message>
      <source>Click where the group's outer pairs go.</source>
      <translation>Укажите места внешних пар группы.</translation>
    </message>
    <message>
      <source>Coefficient of friction</source>
      <translation>Коэффициент трения</translation>
    </message>
    <message>
      <source>Constant force</source>
      <translation>Постоянная сила</translation>
    </message>
    <message>
      <source>Constant torque</source>
      <translation>Постоянный момент</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Копировать</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>Вырезать</translation>
    </message>
    <message>
      <source>Cylinder</source>
      <translation>Цилиндр</translation>
    </message>
    <message>
      <source>Damper</source>
      <translation>Демпфер</translation>
    </message>
    <message>
      <source>Damper “{name}”</source>
      <translation>Демпфер «{name}»</translation>
    </message>
    <message>
      <source>Damping</source>
      <translation>Демпфирование</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Удалить</translation>
    </message>
    <message>
      <source>Description</source>
      <translation>Описание</translation>
    </message>
    <message>
      <source>Detach link {link}</source>
      <translation>Отсоединить звено {link}</translation>
    </message>
    <message>
      <source>Dimensions</source>
      <translation>Размеры</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Направление</translation>
    </message>
    <message>
      <source>Drag a joint to reshape, Ctrl+drag to pull. Double-click a dimension to type it.</source>
      <translation>Тяните шарнир, чтобы изменить форму; с Ctrl длины сохраняются. Дважды щёлкните по размеру, чтобы ввести его.</translation>
    </message>
    <message>
      <source>Drag a link or a joint to move the mechanism with its lengths kept.</source>
      <translation>Тяните звено или шарнир: механизм движется, а длины сохраняются.</translation>
    </message>
    <message>
      <source>Drag a point of the picture to where it belongs in the drawing.</source>
      <translation>Перетащите точку подложки на её место на схеме.</translation>
    </message>
    <message>
      <source>Drag from a point of a link in the direction of the force.</source>
      <translation>Протяните от точки звена в направлении силы.</translation>
    </message>
    <message>
      <source>Drag from one end to the other. An end in an empty place is fixed to the frame.</source>
      <translation>Протяните от одного конца к другому. Конец на пустом месте крепится к стойке.</translation>
    </message>
    <message>
      <source>Drag from the center of one wheel to the center of the other.</source>
      <translation>Протяните от центра одного колеса к центру другого.</translation>
    </message>
    <message>
      <source>Drag from the cylinder's foot to the point that it pushes, or click a slider to drive it.</source>
      <translation>Протяните от опоры цилиндра к концу штока или щёлкните по ползуну.</translation>
    </message>
    <message>
      <source>Drag to draw a bar, then type its length if you wish. It is hinged to the joints it ends on.</source>
      <translation>Протяните стержень и, если нужно, введите длину. Концы крепятся к шарнирам.</translation>
    </message>
    <message>
      <source>Drawn angle</source>
      <translation>Исходный угол</translation>
    </message>
    <message>
      <source>Drive this link</source>
      <translation>Сделать звено ведущим</translation>
    </message>
    <message>
      <source>Drive this slider</source>
      <translation>Сделать ползун ведущим</translation>
    </message>
    <message>
      <source>Driver “{name}”</source>
      <translation>Привод «{name}»</translation>
    </message>
    <message>
      <source>Drivers and loads are copied with their links. Select the links.</source>
      <translation>Приводы и нагрузки копируются вместе со звеньями. Выберите звенья.</translation>
    </message>
    <message>
      <source>Driving link</source>
      <translation>Ведущее звено</translation>
    </message>
    <message>
      <source>End of the range</source>
      <translation>Конец диапазона</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Файл</translation>
    </message>
    <message>
      <source>First end</source>
      <translation>Первый конец</translation>
    </message>
    <message>
      <source>First wheel</source>
      <translation>Первое колесо</translation>
    </message>
    <message>
      <source>Fixed pivot</source>
      <translation>Опора</translation>
    </message>
    <message>
      <source>Flip</source>
      <translation>Другая сборка</translation>
    </message>
    <message>
      <source>Flip to the other assembly</source>
      <translation>Перейти к другой сборке</translation>
    </message>
    <message>
      <source>For the true motion</source>
      <translation>Для истинного движения</translation>
    </message>
    <message>
      <source>Force</source>
      <translation>Сила</translation>
    </message>
    <message>
      <source>Force along x</source>
      <translation>Сила по x</translation>
    </message>
    <message>
      <source>Force along y</source>
      <translation>Сила по y</translation>
    </message>
    <message>
      <source>Free length</source>
      <translation>Свободная длина</translation>
    </message>
    <message>
      <source>Friction in the hinge</source>
      <translation>Трение в шарнире</translation>
    </message>
    <message>
      <source>From {first} to {second}</source>
      <translation>От {first} к {second}</translation>
    </message>
    <message>
      <source>Gear pair</source>
      <translation>Зубчатая пара</translation>
    </message>
    <message>
      <source>Gear pair “{name}”</source>
      <translation>Зубчатая пара «{name}»</translation>
    </message>
    <message>
      <source>Go to “{name}”</source>
      <translation>Перейти к «{name}»</translation>
    </message>
    <message>
      <source>Gravity</source>
      <translation>Ускорение силы тяжести</translation>
    </message>
    <message>
      <source>Guide</source>
      <translation>Направляющая</translation>
    </message>
    <message>
      <source>Held by links</source>
      <translation>Принадлежит звеньям</translation>
    </message>
    <message>
      <source>Hold Shift to place a point with no snapping at all</source>
      <translation>Удерживайте Shift, чтобы поставить точку без всякой привязки</translation>
    </message>
    <message>
      <source>In the drawn pose</source>
      <translation>В исходном положении</translation>
    </message>
    <message>
      <source>Inertia of a uniform bar</source>
      <translation>Момент инерции однородного стержня</translation>
    </message>
    <message>
      <source>Inertia of a uniform plate</source>
      <translation>Момент инерции однородной пластины</translation>
    </message>
    <message>
      <source>Internal mesh</source>
      <translation>Внутреннее зацепление</translation>
    </message>
    <message>
      <source>Its point</source>
      <translation>Его точка</translation>
    </message>
    <message>
      <source>Join</source>
      <translation>Соединение</translation>
    </message>
    <message>
      <source>Kind of pair</source>
      <translation>Вид пары</translation>
    </message>
    <message>
      <source>Lay a picture under the canvas…</source>
      <translation>Подложить изображение…</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Длина</translation>
    </message>
    <message>
      <source>Let go of a point</source>
      <translation>Исключить точку</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Линия</translation>
    </message>
    <message>
      <source>Line of the guide</source>
      <translation>Линия направляющей</translation>
    </message>
    <message>
      <source>Link {link}</source>
      <translation>Звено {link}</translation>
    </message>
    <message>
      <source>Link {link} has been given a motor. The Motor tool moves it to another link.</source>
      <translation>Звено {link} стало ведущим. Выбрать другое можно инструментом «Двигатель».</translation>
    </message>
    <message>
      <source>Load “{name}”</source>
      <translation>Нагрузка «{name}»</translation>
    </message>
    <message>
      <source>Make it a prismatic pair</source>
      <translation>Сделать поступательной парой</translation>
    </message>
    <message>
      <source>Make it the first driver</source>
      <translation>Сделать первым приводом</translation>
    </message>
    <message>
      <source>Make it the output</source>
      <translation>Сделать выходным звеном</translation>
    </message>
    <message>
      <source>Make this the drawn pose</source>
      <translation>Сделать это положение исходным</translation>
    </message>
    <message>
      <source>Mass</source>
      <translation>Масса</translation>
    </message>
    <message>
      <source>Mean of the points</source>
      <translation>Среднее по точкам</translation>
    </message>
    <message>
      <source>Moment</source>
      <translation>Момент</translation>
    </message>
    <message>
      <source>Moment of inertia</source>
      <translation>Момент инерции</translation>
    </message>
    <message>
      <source>Motor</source>
      <translation>Двигатель</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>Перемещение</translation>
    </message>
    <message>
      <source>Move the picture</source>
      <translation>Переместить подложку</translation>
    </message>
    <message>
      <source>N</source>
      <translation>Н</translation>
    </message>
    <message>
      <source>N/m</source>
      <translation>Н/м</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Имя</translation>
    </message>
    <message>
      <source>Names, dimensions, masses, speeds and loads of what is selected</source>
      <translation>Имена, размеры, массы, скорости и нагрузки выбранного элемента</translation>
    </message>
    <message>
      <source>No longer typed, since this edit changed them: {sides}.</source>
      <translation>Правка изменила заданные длины, и они сняты: {sides}.</translation>
    </message>
    <message>
      <source>Number of teeth</source>
      <translation>Число зубьев</translation>
    </message>
    <message>
      <source>Number on drawings</source>
      <translation>Номер на схеме</translation>
    </message>
    <message>
      <source>N·m</source>
      <translation>Н·м</translation>
    </message>
    <message>
      <source>N·s/m</source>
      <translation>Н·с/м</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>Смещение</translation>
    </message>
    <message>
      <source>Offset from {point}</source>
      <translation>Смещение от {point}</translation>
    </message>
    <message>
      <source>Opacity</source>
      <translation>Непрозрачность</translation>
    </message>
    <message>
      <source>Order among drivers</source>
      <translation>Номер привода</translation>
    </message>
    <message>
      <source>Outer pair {number} of {count}, a guide: click a bar, or an empty place for a fixed guide.</source>
      <translation>Внешняя пара {number} из {count}, направляющая: укажите стержень или пустое место (стойку).</translation>
    </message>
    <message>
      <source>Outer pair {number} of {count}, a guide: click a bar, or drag along a new fixed guide.</source>
      <translation>Внешняя пара {number} из {count}, направляющая: щёлкните по стержню или протяните новую, неподвижную.</translation>
    </message>
    <message>
      <source>Outer pair {number} of {count}, a hinge: click a joint, a link, or an empty place for a pivot.</source>
      <translation>Внешняя пара {number} из {count}, шарнир: укажите точку, звено или пустое место (опору).</translation>
    </message>
    <message>
      <source>PRP: two hinged sliders</source>
      <translation>ПВП: два ползуна с шарниром</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Вставить</translation>
    </message>
    <message>
      <source>Picture</source>
      <translation>Подложка</translation>
    </message>
    <message>
      <source>Pivot</source>
      <translation>Ось вращения</translation>
    </message>
    <message>
      <source>Plate</source>
      <translation>Пластина</translation>
    </message>
    <message>
      <source>Point on a link</source>
      <translation>Точка звена</translation>
    </message>
    <message>
      <source>Points of the link</source>
      <translation>Точки звена</translation>
    </message>
    <message>
      <source>Pressure angle</source>
      <translation>Угол зацепления</translation>
    </message>
    <message>
      <source>Properties</source>
      <translation>Свойства</translation>
    </message>
    <message>
      <source>Pull</source>
      <translation>Потянуть</translation>
    </message>
    <message>
      <source>Put the selected dyad into its other assembly</source>
      <translation>Перевести выбранную диаду в другую сборку</translation>
    </message>
    <message>
      <source>RPP: a block in a sliding yoke</source>
      <translation>ВПП: камень и поступательная кулиса</translation>
    </message>
    <message>
      <source>RPR: a block on a lever</source>
      <translation>ВПВ: камень и кулиса</translation>
    </message>
    <message>
      <source>RRP: a rod and a slider</source>
      <translation>ВВП: шатун и ползун</translation>
    </message>
    <message>
      <source>RRR: two bars</source>
      <translation>ВВВ: два стержня</translation>
    </message>
    <message>
      <source>Radius of the pin</source>
      <translation>Радиус цапфы</translation>
    </message>
    <message>
      <source>Range of the motion</source>
      <translation>Диапазон движения</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Повторить</translation>
    </message>
    <message>
      <source>Redo: {edit}</source>
      <translation>Повторить: {edit}</translation>
    </message>
    <message>
      <source>Relative to link</source>
      <translation>Относительно звена</translation>
    </message>
    <message>
      <source>Release the typed length</source>
      <translation>Снять заданную длину</translation>
    </message>
    <message>
      <source>Remove the picture</source>
      <translation>Убрать подложку</translation>
    </message>
    <message>
      <source>Reverse</source>
      <translation>Сменить направление</translation>
    </message>
    <message>
      <source>Scale the drawing</source>
      <translation>Масштабирование схемы</translation>
    </message>
    <message>
      <source>Scale the picture by two points</source>
      <translation>Масштаб подложки по двум точкам</translation>
    </message>
    <message>
      <source>Scale the whole drawing by this length…</source>
      <translation>Масштабировать всю схему по этой длине…</translation>
    </message>
    <message>
      <source>Second end</source>
      <translation>Второй конец</translation>
    </message>
    <message>
      <source>Second wheel</source>
      <translation>Второе колесо</translation>
    </message>
    <message>
      <source>Select</source>
      <translation>Выбор</translation>
    </message>
    <message>
      <source>Select all</source>
      <translation>Выбрать всё</translation>
    </message>
    <message>
      <source>Select something on the canvas first.</source>
      <translation>Сначала выберите что-нибудь на схеме.</translation>
    </message>
    <message>
      <source>Selected parts</source>
      <translation>Выбрано элементов</translation>
    </message>
    <message>
      <source>Slider</source>
      <translation>Ползун</translation>
    </message>
    <message>
      <source>Slider “{name}”</source>
      <translation>Ползун «{name}»</translation>
    </message>
    <message>
      <source>Sliding link</source>
      <translation>Скользящее звено</translation>
    </message>
    <message>
      <source>Slot “{name}”</source>
      <translation>Паз «{name}»</translation>
    </message>
    <message>
      <source>Snap to the grid and to 15°</source>
      <translation>Привязка к сетке и к углам 15°</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Скорость</translation>
    </message>
    <message>
      <source>Split the joint</source>
      <translation>Разъединить шарнир</translation>
    </message>
    <message>
      <source>Spring</source>
      <translation>Пружина</translation>
    </message>
    <message>
      <source>Spring “{name}”</source>
      <translation>Пружина «{name}»</translation>
    </message>
    <message>
      <source>Start of the range</source>
      <translation>Начало диапазона</translation>
    </message>
    <message>
      <source>Stiffness</source>
      <translation>Жёсткость</translation>
    </message>
    <message>
      <source>Table over the motion…</source>
      <translation>Таблица нагрузки…</translation>
    </message>
    <message>
      <source>The clipboard does not hold a mechanism: {reason}</source>
      <translation>В буфере обмена не механизм: {reason}</translation>
    </message>
    <message>
      <source>The mechanism is in its drawn pose already.</source>
      <translation>Механизм уже в исходном положении.</translation>
    </message>
    <message>
      <source>The picture “{name}” is missing, too large, or not an image.</source>
      <translation>Файл подложки «{name}» не найден, слишком велик или не является изображением.</translation>
    </message>
    <message>
      <source>The pose that you edited is now the drawn pose.</source>
      <translation>Положение, в котором сделана правка, стало исходным.</translation>
    </message>
    <message>
      <source>The whole mechanism</source>
      <translation>Весь механизм</translation>
    </message>
    <message>
      <source>There is nothing to redo.</source>
      <translation>Повторять нечего.</translation>
    </message>
    <message>
      <source>There is nothing to undo.</source>
      <translation>Отменять нечего.</translation>
    </message>
    <message>
      <source>Torque curve of the motor…</source>
      <translation>Механическая характеристика…</translation>
    </message>
    <message>
      <source>Trace its path</source>
      <translation>Показывать траекторию</translation>
    </message>
    <message>
      <source>Triad: a plate on three bars</source>
      <translation>Триада: базисное звено и три поводка</translation>
    </message>
    <message>
      <source>Type the length…</source>
      <translation>Ввести длину…</translation>
    </message>
    <message>
      <source>Type the link's mass first.</source>
      <translation>Сначала введите массу звена.</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Отменить</translation>
    </message>
    <message>
      <source>Undo: {edit}</source>
      <translation>Отменить: {edit}</translation>
    </message>
    <message>
      <source>Unit of length</source>
      <translation>Единица длины</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Ширина</translation>
    </message>
    <message>
      <source>cm</source>
      <translation>см</translation>
    </message>
    <message>
      <source>cm/s</source>
      <translation>см/с</translation>
    </message>
    <message>
      <source>in</source>
      <translation>дюйм</translation>
    </message>
    <message>
      <source>in/s</source>
      <translation>дюйм/с</translation>
    </message>
    <message>
      <source>join to {point}</source>
      <translation>соединить с {point}</translation>
    </message>
    <message>
      <source>kg</source>
      <translation>кг</translation>
    </message>
    <message>
      <source>kg·m²</source>
      <translation>кг·м²</translation>
    </message>
    <message>
      <source>mm/s</source>
      <translation>мм/с</translation>
    </message>
    <message>
      <source>on link {link}</source>
      <translation>на звене {link}</translation>
    </message>
    <message>
      <source>rpm</source>
      <translation>об/мин</translation>
    </message>
  </context>
</TS>
