<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>structure.dvornikov</name>
    <message>
      <source>Skipped: it is worked out for up to {most} moving links.</source>
      <translation>Пропущена: она определяется, если подвижных звеньев не больше {most}.</translation>
    </message>
    <message>
      <source>Skipped: the graph has too many arrangements to compare in {most} steps.</source>
      <translation>Пропущена: у графа слишком много укладок, чтобы сравнить их за {most} шагов.</translation>
    </message>
  </context>
</TS>
