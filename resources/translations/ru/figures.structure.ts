<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>figures.structure</name>
    <message>
      <source>A mechanism of class {roman}, after Artobolevsky.</source>
      <translation>Механизм {roman} класса по Артоболевскому.</translation>
    </message>
    <message>
      <source>A pin that joins k links is k − 1 pairs, listed under one name.</source>
      <translation>Шарнир, соединяющий k звеньев, — это k − 1 пар; они перечислены под одним именем.</translation>
    </message>
    <message>
      <source>Assur groups</source>
      <translation>Группы Ассура</translation>
    </message>
    <message>
      <source>Built in space with these pairs, the mechanism binds unless its axes are exactly parallel.</source>
      <translation>С такими парами реальный механизм работает с натягом, если его оси не строго параллельны.</translation>
    </message>
    <message>
      <source>Constraints out of the plane remain: {count}. No choice of the usual pairs was found that removes them.</source>
      <translation>Остаётся связей вне плоскости: {count}. Набор обычных пар, который их устраняет, не найден.</translation>
    </message>
    <message>
      <source>Dashed rings mark the outer pairs.</source>
      <translation>Штриховыми окружностями отмечены внешние пары.</translation>
    </message>
    <message>
      <source>Dvornikov's class and order describe the whole graph. They are not those of its Assur groups.</source>
      <translation>Класс и порядок по Дворникову описывают весь граф. Это не класс и не порядок групп Ассура.</translation>
    </message>
    <message>
      <source>Dvornikov's class: the largest contour of moving links, or 1</source>
      <translation>класс по Дворникову: наибольший контур из подвижных звеньев или 1</translation>
    </message>
    <message>
      <source>Dvornikov's classification</source>
      <translation>Классификация Дворникова</translation>
    </message>
    <message>
      <source>Each node is a link and each edge a kinematic pair. The square is the frame.</source>
      <translation>Вершины графа — звенья, рёбра — кинематические пары. Квадрат — стойка.</translation>
    </message>
    <message>
      <source>Frame pairs</source>
      <translation>Пары со стойкой</translation>
    </message>
    <message>
      <source>Graph of links and pairs</source>
      <translation>Граф звеньев и пар</translation>
    </message>
    <message>
      <source>Groups in the order of attachment</source>
      <translation>Группы в порядке присоединения</translation>
    </message>
    <message>
      <source>In no closed chain with the frame, so not classified: {links}.</source>
      <translation>Не входят в замкнутые цепи со стойкой и не классифицированы: {links}.</translation>
    </message>
    <message>
      <source>In some positions of the cycle these pairs leave a spare freedom and bind again.</source>
      <translation>В некоторых положениях цикла с этими парами появляются лишняя подвижность и избыточная связь.</translation>
    </message>
    <message>
      <source>Index</source>
      <translation>Индекс</translation>
    </message>
    <message>
      <source>Mixes of pairs that give q = 0</source>
      <translation>Наборы пар, дающие q = 0</translation>
    </message>
    <message>
      <source>Moving links shown: {shown} of {count}.</source>
      <translation>Показано подвижных звеньев: {shown} из {count}.</translation>
    </message>
    <message>
      <source>Moving links: n = {links}. Lower pairs: p₅ = {lower}. Higher pairs: p₄ = {higher}.</source>
      <translation>Подвижных звеньев: n = {links}. Низших пар: p₅ = {lower}. Высших пар: p₄ = {higher}.</translation>
    </message>
    <message>
      <source>No mix of class 5, 4 and 3 pairs gives q = 0.</source>
      <translation>Ни один набор пар 5, 4 и 3 классов не даёт q = 0.</translation>
    </message>
    <message>
      <source>No redundant constraint is left, and no freedom is added.</source>
      <translation>Избыточных связей не осталось, лишних подвижностей не появилось.</translation>
    </message>
    <message>
      <source>Passive constraints in the plane remain: {count}. Only taking out a link or a pair, or giving one play, removes them.</source>
      <translation>Остаётся пассивных связей в плоскости: {count}. Устранить их можно, только убрав звено или пару либо введя зазор.</translation>
    </message>
    <message>
      <source>Proposed pairs</source>
      <translation>Предлагаемые пары</translation>
    </message>
    <message>
      <source>Rank check in space: the pairs have f = {freedoms} freedoms, the closed loops number k = {loops}, and their equations have the rank r = {rank}.</source>
      <translation>Проверка ранга в пространстве: сумма подвижностей пар f = {freedoms}, число замкнутых контуров k = {loops}, ранг их уравнений r = {rank}.</translation>
    </message>
    <message>
      <source>The chain of links {links}:</source>
      <translation>Цепь из звеньев {links}:</translation>
    </message>
    <message>
      <source>The first {shown} of {count} are shown.</source>
      <translation>Показаны первые {shown} из {count}.</translation>
    </message>
    <message>
      <source>The graph cannot be drawn without crossings, so it has no order.</source>
      <translation>Граф нельзя начертить без пересечений, поэтому порядок не определён.</translation>
    </message>
    <message>
      <source>The links are drawn in a special position, where they can tremble. The rank counts that.</source>
      <translation>Звенья начерчены в особом положении, где есть мгновенная подвижность. Ранг её учитывает.</translation>
    </message>
    <message>
      <source>There are no redundant constraints to remove.</source>
      <translation>Избыточных связей нет.</translation>
    </message>
    <message>
      <source>What it says</source>
      <translation>Что он означает</translation>
    </message>
    <message>
      <source>a non-Assur mechanism: a higher pair is driven</source>
      <translation>неассуров механизм: привод стоит в высшей паре</translation>
    </message>
    <message>
      <source>add the links' roles, the pairs, the removal of redundant constraints and Dvornikov's classification</source>
      <translation>добавить роли звеньев, пары, устранение избыточных связей и классификацию Дворникова</translation>
    </message>
    <message>
      <source>an Assur mechanism: no higher pair is driven</source>
      <translation>ассуров механизм: приводов в высших парах нет</translation>
    </message>
    <message>
      <source>can stay class 5</source>
      <translation>могут остаться парами 5 класса</translation>
    </message>
    <message>
      <source>family: the constraints common to all links</source>
      <translation>семейство: число связей, общих для всех звеньев</translation>
    </message>
    <message>
      <source>from the geometry</source>
      <translation>по геометрии</translation>
    </message>
    <message>
      <source>kind: the most pairs on one moving link</source>
      <translation>вид: наибольшее число пар у подвижного звена</translation>
    </message>
    <message>
      <source>m/mm</source>
      <translation>м/мм</translation>
    </message>
    <message>
      <source>order, from the sides between frame pairs: {sides}</source>
      <translation>порядок, по числу сторон между выходами: {sides}</translation>
    </message>
    <message>
      <source>some must change</source>
      <translation>часть придётся заменить</translation>
    </message>
    <message>
      <source>subclass, from the sizes of the contours: {sizes}</source>
      <translation>подкласс, по размерам контуров: {sizes}</translation>
    </message>
    <message>
      <source>subfamily: the classes of pairs that occur</source>
      <translation>подсемейство: какие классы пар встречаются</translation>
    </message>
    <message>
      <source>subkind, from the pairs that links add: {counts}</source>
      <translation>подвид, по числу пар, добавляемых звеньями: {counts}</translation>
    </message>
    <message>
      <source>suborder: their sequence round the chain</source>
      <translation>подпорядок: их чередование при обходе цепи</translation>
    </message>
    <message>
      <source>the number of such contours</source>
      <translation>число таких контуров</translation>
    </message>
    <message>
      <source>the pairs on the driving link</source>
      <translation>число пар ведущего звена</translation>
    </message>
  </context>
</TS>
