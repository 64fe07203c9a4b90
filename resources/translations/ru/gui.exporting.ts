<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>gui.exporting</name>
    <message>
      <source>90 a turn</source>
      <translation>90 на оборот</translation>
    </message>
    <message>
      <source>At real size, in the mechanism's own coordinates, with the path of every point</source>
      <translation>В натуральную величину, в координатах механизма, с траекториями всех точек</translation>
    </message>
    <message>
      <source>Cancelled. Nothing is written.</source>
      <translation>Отменено. Ничего не записано.</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Закрыть</translation>
    </message>
    <message>
      <source>Copy to the clipboard, to paste into a document or a spreadsheet</source>
      <translation>Скопировать в буфер обмена, чтобы вставить в документ или таблицу</translation>
    </message>
    <message>
      <source>Driver at</source>
      <translation>Положение</translation>
    </message>
    <message>
      <source>Export a view</source>
      <translation>Экспорт</translation>
    </message>
    <message>
      <source>Exporting…</source>
      <translation>Идёт экспорт…</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>Экспорт…</translation>
    </message>
    <message>
      <source>File format</source>
      <translation>Формат</translation>
    </message>
    <message>
      <source>Frames</source>
      <translation>Кадры</translation>
    </message>
    <message>
      <source>HTML page</source>
      <translation>Страница HTML</translation>
    </message>
    <message>
      <source>In colour</source>
      <translation>В цвете</translation>
    </message>
    <message>
      <source>Open the report</source>
      <translation>Открыть отчёт</translation>
    </message>
    <message>
      <source>PDF document</source>
      <translation>Документ PDF</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Заменить</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>Отчёт…</translation>
    </message>
    <message>
      <source>Resolution</source>
      <translation>Разрешение</translation>
    </message>
    <message>
      <source>Rows in the file: {count}.</source>
      <translation>Строк в файле: {count}.</translation>
    </message>
    <message>
      <source>Save or copy a drawing, a table or the animation</source>
      <translation>Сохранить или скопировать чертёж, таблицу или анимацию</translation>
    </message>
    <message>
      <source>Save the report</source>
      <translation>Сохранить отчёт</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>Сохранить…</translation>
    </message>
    <message>
      <source>Tables: {count}. The file has every digit of each number.</source>
      <translation>Таблиц: {count}. В файл числа попадут со всеми знаками.</translation>
    </message>
    <message>
      <source>The drawing is on the clipboard, as an image and as SVG.</source>
      <translation>Чертёж в буфере обмена: как изображение и как SVG.</translation>
    </message>
    <message>
      <source>The report is not written. {reason}</source>
      <translation>Отчёт не записан. {reason}</translation>
    </message>
    <message>
      <source>There is nothing to show: the mechanism has no points yet.</source>
      <translation>Показывать нечего: в механизме ещё нет точек.</translation>
    </message>
    <message>
      <source>Write the whole analysis for the present position, as PDF or HTML</source>
      <translation>Записать весь расчёт для текущего положения в PDF или HTML</translation>
    </message>
    <message>
      <source>Writing the report…</source>
      <translation>Составляется отчёт…</translation>
    </message>
    <message>
      <source>Written: {file}</source>
      <translation>Записано: {file}</translation>
    </message>
    <message>
      <source>dpi</source>
      <translation>т/дюйм</translation>
    </message>
    <message>
      <source>frames: {count}; a loop of {seconds:g} s</source>
      <translation>кадров: {count}; цикл {seconds:g} с</translation>
    </message>
    <message>
      <source>pages of A4: {count}</source>
      <translation>страниц A4: {count}</translation>
    </message>
    <message>
      <source>true to scale when printed at 100 %</source>
      <translation>в масштабе при печати 100 %</translation>
    </message>
    <message>
      <source>{file} already exists. Replace it?</source>
      <translation>Файл {file} уже есть. Заменить его?</translation>
    </message>
    <message>
      <source>{width:.0f} × {height:.0f} mm</source>
      <translation>{width:.0f} × {height:.0f} мм</translation>
    </message>
    <message>
      <source>{width} × {height} pixels</source>
      <translation>{width} × {height} пикс.</translation>
    </message>
  </context>
</TS>
