<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>export</name>
    <message>
      <source>An image of {width} × {height} pixels is too large: the limit is {most} megapixels, and {side} pixels a side. Lower the resolution, or choose SVG or PDF.</source>
      <translation>Изображение {width} × {height} пикс. слишком велико: предел — {most} Мпикс. и {side} пикс. по стороне. Уменьшите разрешение или выберите SVG или PDF.</translation>
    </message>
    <message>
      <source>Animation</source>
      <translation>Анимация</translation>
    </message>
    <message>
      <source>CSV table</source>
      <translation>Таблица CSV</translation>
    </message>
    <message>
      <source>DXF for CAD</source>
      <translation>DXF для САПР</translation>
    </message>
    <message>
      <source>GIF animation</source>
      <translation>Анимация GIF</translation>
    </message>
    <message>
      <source>PDF page</source>
      <translation>Чертёж PDF</translation>
    </message>
    <message>
      <source>PNG image</source>
      <translation>Изображение PNG</translation>
    </message>
    <message>
      <source>PNG, PDF and GIF files are painted by Qt, which cannot be loaded: {cause}. Install that library (on Debian and Ubuntu: apt install libegl1 libgl1 libfontconfig1 libdbus-1-3 libxkbcommon0), or choose SVG, DXF or HTML, which do not need it.</source>
      <translation>Файлы PNG, PDF и GIF рисует Qt, но загрузить его не удалось: {cause}. Установите эту библиотеку (в Debian и Ubuntu: apt install libegl1 libgl1 libfontconfig1 libdbus-1-3 libxkbcommon0) или выберите SVG, DXF или HTML, которым она не нужна.</translation>
    </message>
    <message>
      <source>SVG drawing</source>
      <translation>Чертёж SVG</translation>
    </message>
    <message>
      <source>The number of frames must be from 2 to {most}.</source>
      <translation>Число кадров должно быть от 2 до {most}.</translation>
    </message>
    <message>
      <source>The resolution must be from {least} to {most} dpi.</source>
      <translation>Разрешение должно быть от {least} до {most} точек на дюйм.</translation>
    </message>
    <message>
      <source>The suffix of “{file}” picks the format, and must be one of: {suffixes}.</source>
      <translation>Формат определяется расширением файла «{file}». Допустимые расширения: {suffixes}.</translation>
    </message>
    <message>
      <source>The view “{name}” has no tables for this mechanism.</source>
      <translation>У вида «{name}» для этого механизма нет таблиц.</translation>
    </message>
    <message>
      <source>XLSX workbook</source>
      <translation>Книга XLSX</translation>
    </message>
  </context>
</TS>
