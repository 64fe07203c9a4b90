<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>editing</name>
    <message>
      <source>A load acts on a moving link. Start on a link or on one of its points.</source>
      <translation>Нагрузка действует на подвижное звено. Начните со звена или с его точки.</translation>
    </message>
    <message>
      <source>Click on a link, or drag from a link to where its new point goes.</source>
      <translation>Щёлкните по звену или протяните от звена туда, где будет его новая точка.</translation>
    </message>
    <message>
      <source>Link {link} already joins these points.</source>
      <translation>Эти точки уже соединены звеном {link}.</translation>
    </message>
    <message>
      <source>Link {link} cannot be turned to {angle:g}°.</source>
      <translation>Звено {link} нельзя повернуть в положение {angle:g}°.</translation>
    </message>
    <message>
      <source>Links {links} have no other assembly.</source>
      <translation>У звеньев {links} нет другой сборки.</translation>
    </message>
    <message>
      <source>Links {links} would not reach each other.</source>
      <translation>Звенья {links} не дотянутся друг до друга.</translation>
    </message>
    <message>
      <source>No link turns here yet. Drag from the point to draw a crank.</source>
      <translation>Здесь ещё нет звена. Протяните от точки, чтобы начертить кривошип.</translation>
    </message>
    <message>
      <source>Point {point} must stay on the line of its guide. Move the guide instead.</source>
      <translation>Точка {point} должна оставаться на своей направляющей. Переместите направляющую.</translation>
    </message>
    <message>
      <source>Select a link or the inner joint of a dyad to flip it.</source>
      <translation>Чтобы сменить сборку, выберите звено или внутренний шарнир диады.</translation>
    </message>
    <message>
      <source>The frame keeps its name.</source>
      <translation>Стойку переименовать нельзя.</translation>
    </message>
    <message>
      <source>The name “{name}” is taken. Choose another.</source>
      <translation>Имя «{name}» занято. Выберите другое.</translation>
    </message>
    <message>
      <source>The pin must be a point of a link. Start on a joint or on a link.</source>
      <translation>Палец должен быть точкой звена. Начните с шарнира или со звена.</translation>
    </message>
    <message>
      <source>The two ends must be on different links.</source>
      <translation>Концы должны быть на разных звеньях.</translation>
    </message>
    <message>
      <source>The two guides are parallel, so their blocks cannot meet.</source>
      <translation>Направляющие параллельны, поэтому их ползуны не встретятся.</translation>
    </message>
    <message>
      <source>These centers already have wheels in mesh.</source>
      <translation>На этих осях уже есть колёса в зацеплении.</translation>
    </message>
    <message>
      <source>Two points of one link cannot be joined.</source>
      <translation>Нельзя соединить две точки одного звена.</translation>
    </message>
    <message>
      <source>{side} = {length:g} {unit} cannot be assembled. It must be at least {low:g} {unit}.</source>
      <translation>При {side} = {length:g} {unit} сборка невозможна. Нужно не меньше {low:g} {unit}.</translation>
    </message>
    <message>
      <source>{side} = {length:g} {unit} cannot be assembled. It must be at most {high:g} {unit}.</source>
      <translation>При {side} = {length:g} {unit} сборка невозможна. Нужно не больше {high:g} {unit}.</translation>
    </message>
    <message>
      <source>{side} = {length:g} {unit} cannot be assembled. It must be from {low:g} to {high:g} {unit}.</source>
      <translation>При {side} = {length:g} {unit} сборка невозможна. Допустимо от {low:g} до {high:g} {unit}.</translation>
    </message>
    <message>
      <source>{side} cannot be {length:g} {unit}: the other links leave it only the length it has.</source>
      <translation>Длина {side} не может быть {length:g} {unit}: остальные звенья допускают только нынешнюю.</translation>
    </message>
  </context>
</TS>
