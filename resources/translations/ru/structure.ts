<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>structure</name>
    <message>
      <source>1 (RRR)</source>
      <translation>1 (ВВВ)</translation>
    </message>
    <message>
      <source>2 (RRP)</source>
      <translation>2 (ВВП)</translation>
    </message>
    <message>
      <source>3 (RPR)</source>
      <translation>3 (ВПВ)</translation>
    </message>
    <message>
      <source>4 (PRP)</source>
      <translation>4 (ПВП)</translation>
    </message>
    <message>
      <source>5 (RPP)</source>
      <translation>5 (ВПП)</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>Класс</translation>
    </message>
    <message>
      <source>Class of the mechanism</source>
      <translation>Класс механизма</translation>
    </message>
    <message>
      <source>Drivers missing: {count}.</source>
      <translation>Не хватает приводов: {count}.</translation>
    </message>
    <message>
      <source>Drivers too many: {count}.</source>
      <translation>Лишних приводов: {count}.</translation>
    </message>
    <message>
      <source>Groups</source>
      <translation>Группы</translation>
    </message>
    <message>
      <source>Idle freedom: the spin of {links} moves nothing else, so it is counted but needs no driver.</source>
      <translation>Местная подвижность: вращение {links} больше ничего не движет, поэтому оно входит в W, но привода не требует.</translation>
    </message>
    <message>
      <source>Inner pairs</source>
      <translation>Внутренние пары</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Вид</translation>
    </message>
    <message>
      <source>Kinematic pairs</source>
      <translation>Кинематические пары</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>Звено</translation>
    </message>
    <message>
      <source>Link {links} is free: pin it or add a driver.</source>
      <translation>Звено {links} движется свободно: закрепите его шарниром или добавьте привод.</translation>
    </message>
    <message>
      <source>Link {links} is locked.</source>
      <translation>Звено {links} не может двигаться.</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Звенья</translation>
    </message>
    <message>
      <source>Links and their roles</source>
      <translation>Звенья и их роли</translation>
    </message>
    <message>
      <source>Links {links} are free: pin them or add a driver.</source>
      <translation>Звенья {links} движутся свободно: закрепите их шарнирами или добавьте привод.</translation>
    </message>
    <message>
      <source>Links {links} are locked.</source>
      <translation>Звенья {links} не могут двигаться.</translation>
    </message>
    <message>
      <source>Mobility by Chebyshev's formula</source>
      <translation>Степень подвижности по формуле Чебышёва</translation>
    </message>
    <message>
      <source>Mobility from the geometry</source>
      <translation>Степень подвижности по геометрии</translation>
    </message>
    <message>
      <source>No shape of link “{link}” has all these lengths. Remove or correct one of them.</source>
      <translation>Звено «{link}» не может иметь все эти длины сразу. Уберите или исправьте одну из них.</translation>
    </message>
    <message>
      <source>One driver is missing.</source>
      <translation>Не хватает одного привода.</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>Порядок</translation>
    </message>
    <message>
      <source>Outer pairs</source>
      <translation>Внешние пары</translation>
    </message>
    <message>
      <source>Pair</source>
      <translation>Пара</translation>
    </message>
    <message>
      <source>Pairs</source>
      <translation>Пары</translation>
    </message>
    <message>
      <source>Pairs are proposed for up to {most} moving links.</source>
      <translation>Пары подбираются, если подвижных звеньев не больше {most}.</translation>
    </message>
    <message>
      <source>Passive links: {links}.</source>
      <translation>Пассивные звенья: {links}.</translation>
    </message>
    <message>
      <source>Redundant constraints</source>
      <translation>Избыточные связи</translation>
    </message>
    <message>
      <source>Redundant constraints can be counted once every link is joined to the frame.</source>
      <translation>Избыточные связи можно подсчитать, когда все звенья связаны со стойкой.</translation>
    </message>
    <message>
      <source>Role</source>
      <translation>Роль</translation>
    </message>
    <message>
      <source>Structure</source>
      <translation>Структура</translation>
    </message>
    <message>
      <source>Structure formula</source>
      <translation>Формула строения</translation>
    </message>
    <message>
      <source>The formula gives {count} less than the geometry, because of passive constraints: they repeat what the other pairs already enforce.</source>
      <translation>Формула даёт на {count} меньше, чем геометрия, из-за пассивных связей: они повторяют ограничения, уже наложенные другими парами.</translation>
    </message>
    <message>
      <source>There are no moving links yet.</source>
      <translation>Подвижных звеньев пока нет.</translation>
    </message>
    <message>
      <source>There is one driver too many.</source>
      <translation>Один привод лишний.</translation>
    </message>
    <message>
      <source>This is a rigid structure: remove a link or a pair to let it move.</source>
      <translation>Это жёсткая конструкция: чтобы она могла двигаться, уберите звено или пару.</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Тип</translation>
    </message>
    <message>
      <source>With these dimensions, links {links} cannot be joined at the driver's drawn position. Check their lengths, or draw the driver in another position.</source>
      <translation>При таких размерах звенья {links} не собираются в начерченном положении ведущего звена. Проверьте их длины или начертите ведущее звено в другом положении.</translation>
    </message>
    <message>
      <source>cannot move</source>
      <translation>не может двигаться</translation>
    </message>
    <message>
      <source>class {roman}, order {order}</source>
      <translation>класс {roman}, порядок {order}</translation>
    </message>
    <message>
      <source>class {roman}, order {order}, kind {kind}</source>
      <translation>класс {roman}, порядок {order}, вид {kind}</translation>
    </message>
    <message>
      <source>constraints too many: {count}</source>
      <translation>лишних связей: {count}</translation>
    </message>
    <message>
      <source>coupler</source>
      <translation>шатун</translation>
    </message>
    <message>
      <source>crank</source>
      <translation>кривошип</translation>
    </message>
    <message>
      <source>crank or rocker</source>
      <translation>кривошип или коромысло</translation>
    </message>
    <message>
      <source>cylinder barrel</source>
      <translation>корпус цилиндра</translation>
    </message>
    <message>
      <source>cylindrical</source>
      <translation>цилиндрическая</translation>
    </message>
    <message>
      <source>drivers within it: {count}</source>
      <translation>приводов в составе: {count}</translation>
    </message>
    <message>
      <source>driving link</source>
      <translation>ведущее звено</translation>
    </message>
    <message>
      <source>fixed link</source>
      <translation>стойка</translation>
    </message>
    <message>
      <source>flat on flat</source>
      <translation>плоскостная</translation>
    </message>
    <message>
      <source>gear mesh</source>
      <translation>зубчатое зацепление</translation>
    </message>
    <message>
      <source>gear wheel</source>
      <translation>зубчатое колесо</translation>
    </message>
    <message>
      <source>idle freedoms: {count}</source>
      <translation>местных подвижностей: {count}</translation>
    </message>
    <message>
      <source>idle roller</source>
      <translation>ролик с местной подвижностью</translation>
    </message>
    <message>
      <source>line contact</source>
      <translation>линейный контакт</translation>
    </message>
    <message>
      <source>moves freely</source>
      <translation>движется свободно</translation>
    </message>
    <message>
      <source>not attached</source>
      <translation>не присоединено</translation>
    </message>
    <message>
      <source>not determined by the drivers</source>
      <translation>движение не задано приводами</translation>
    </message>
    <message>
      <source>overconstrained link</source>
      <translation>звено с лишней связью</translation>
    </message>
    <message>
      <source>passive link</source>
      <translation>пассивное звено</translation>
    </message>
    <message>
      <source>pin in a slot</source>
      <translation>палец в пазу</translation>
    </message>
    <message>
      <source>piston rod</source>
      <translation>шток с поршнем</translation>
    </message>
    <message>
      <source>planet carrier</source>
      <translation>водило</translation>
    </message>
    <message>
      <source>planet wheel</source>
      <translation>сателлит</translation>
    </message>
    <message>
      <source>point contact (a crowned surface)</source>
      <translation>точечный контакт (бочкообразная поверхность)</translation>
    </message>
    <message>
      <source>prismatic</source>
      <translation>поступательная</translation>
    </message>
    <message>
      <source>revolute</source>
      <translation>вращательная</translation>
    </message>
    <message>
      <source>rocker</source>
      <translation>коромысло</translation>
    </message>
    <message>
      <source>rocking slotted lever</source>
      <translation>качающаяся кулиса</translation>
    </message>
    <message>
      <source>roller</source>
      <translation>ролик</translation>
    </message>
    <message>
      <source>rotating slotted lever</source>
      <translation>вращающаяся кулиса</translation>
    </message>
    <message>
      <source>slider</source>
      <translation>ползун</translation>
    </message>
    <message>
      <source>sliding block</source>
      <translation>камень</translation>
    </message>
    <message>
      <source>slotted lever</source>
      <translation>кулиса</translation>
    </message>
    <message>
      <source>slotted slider (yoke)</source>
      <translation>поступательная кулиса</translation>
    </message>
    <message>
      <source>spherical</source>
      <translation>сферическая</translation>
    </message>
    <message>
      <source>spherical with a pin, tilting about the line of link {link}</source>
      <translation>сферическая с пальцем, поворот вокруг оси звена {link}</translation>
    </message>
    <message>
      <source>spherical with a pin, tilting about the normal to link {link}</source>
      <translation>сферическая с пальцем, поворот вокруг нормали к звену {link}</translation>
    </message>
    <message>
      <source>spins idly</source>
      <translation>местная подвижность</translation>
    </message>
    <message>
      <source>swivel block</source>
      <translation>качающийся камень</translation>
    </message>
    <message>
      <source>{count} links would have to be solved together; the limit is {limit}.</source>
      <translation>Число звеньев, которые пришлось бы рассчитывать совместно, — {count}; предел — {limit}.</translation>
    </message>
  </context>
</TS>
