<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>files</name>
    <message>
      <source>A comment starts with #.</source>
      <translation>Комментарий начинается со знака #.</translation>
    </message>
    <message>
      <source>A decimal comma splits a number in two: write 0.12, not 0,12.</source>
      <translation>Десятичная запятая делит число на два: пишите 0.12, а не 0,12.</translation>
    </message>
    <message>
      <source>A file cannot have this name.</source>
      <translation>Такое имя файла недопустимо.</translation>
    </message>
    <message>
      <source>A line has the form key = value.</source>
      <translation>Строка должна иметь вид: ключ = значение.</translation>
    </message>
    <message>
      <source>A list has square brackets and commas: [0.1, 0.2].</source>
      <translation>Список пишется в квадратных скобках через запятую: [0.1, 0.2].</translation>
    </message>
    <message>
      <source>A list in square brackets is needed here, not {value}.</source>
      <translation>Здесь нужен список в квадратных скобках, а не {value}.</translation>
    </message>
    <message>
      <source>A list of {count} values in square brackets is needed here, not {value}.</source>
      <translation>Здесь нужен список из {count} значений в квадратных скобках, а не {value}.</translation>
    </message>
    <message>
      <source>A name or text holds a broken character that cannot be saved. Retype it.</source>
      <translation>В имени или тексте есть повреждённый символ, который нельзя сохранить. Наберите его заново.</translation>
    </message>
    <message>
      <source>A quote is not closed.</source>
      <translation>Кавычка не закрыта.</translation>
    </message>
    <message>
      <source>A table of keys is needed here, as in [links.crank], not {value}.</source>
      <translation>Здесь нужна таблица ключей, как [links.crank], а не {value}.</translation>
    </message>
    <message>
      <source>A whole number is needed here, not {value}.</source>
      <translation>Здесь нужно целое число, а не {value}.</translation>
    </message>
    <message>
      <source>Cannot read “{text}”. {cause}</source>
      <translation>Не удаётся прочитать «{text}». {cause}</translation>
    </message>
    <message>
      <source>Cannot write {file}. {cause}</source>
      <translation>Не удаётся записать {file}. {cause}</translation>
    </message>
    <message>
      <source>Check its quotes, brackets and commas, and put a name with signs in quotes.</source>
      <translation>Проверьте кавычки, скобки и запятые; имя со знаками заключите в кавычки.</translation>
    </message>
    <message>
      <source>It is a folder, not a file.</source>
      <translation>Это папка, а не файл.</translation>
    </message>
    <message>
      <source>Its folder does not exist.</source>
      <translation>Его папки не существует.</translation>
    </message>
    <message>
      <source>Move it to the top of the file, above the first [table].</source>
      <translation>Перенесите его в начало файла, выше первой [таблицы].</translation>
    </message>
    <message>
      <source>Name two points with a dot between them: A.B = 0.5, or "A.1"."B 2" = 0.5.</source>
      <translation>Укажите две точки, разделив их знаком точки: A.B = 0.5 или "A.1"."B 2" = 0.5.</translation>
    </message>
    <message>
      <source>No table of numbers was found. It needs two or three columns.</source>
      <translation>Таблица чисел не найдена. В ней должно быть два или три столбца.</translation>
    </message>
    <message>
      <source>Permission is denied. Check the rights to the file and its folder, and that it is not open.</source>
      <translation>Нет доступа. Проверьте права на файл и его папку и не открыт ли он в другой программе.</translation>
    </message>
    <message>
      <source>Put a name with spaces or signs in quotes: "my link".</source>
      <translation>Имя с пробелами или знаками заключите в кавычки: "моё звено".</translation>
    </message>
    <message>
      <source>Put commas between the items of a list, and no spaces inside a number.</source>
      <translation>Разделяйте элементы списка запятыми и не ставьте пробелов внутри числа.</translation>
    </message>
    <message>
      <source>Put text and names in quotes: "crank".</source>
      <translation>Текст и имена заключайте в кавычки: "crank".</translation>
    </message>
    <message>
      <source>Remove the lines of backticks that were copied with the text.</source>
      <translation>Удалите строки с обратными апострофами, скопированные вместе с текстом.</translation>
    </message>
    <message>
      <source>Row {row} has more numbers than the table has columns, or a number split by a decimal comma. Write decimal points, or put semicolons between the columns.</source>
      <translation>В строке {row} чисел больше, чем столбцов в таблице, или число разделено десятичной запятой. Пишите десятичную точку или разделяйте столбцы точкой с запятой.</translation>
    </message>
    <message>
      <source>Row {row}, column {column}: {cause}</source>
      <translation>Строка {row}, столбец {column}: {cause}</translation>
    </message>
    <message>
      <source>Tables take single brackets and a name, as in [links.crank].</source>
      <translation>Заголовок таблицы пишется в одинарных скобках и с именем: [links.crank].</translation>
    </message>
    <message>
      <source>Text in quotes is needed here, not {value}.</source>
      <translation>Здесь нужен текст в кавычках, а не {value}.</translation>
    </message>
    <message>
      <source>The cell is empty. Fill it in, or remove the row.</source>
      <translation>Ячейка пуста. Заполните её или удалите строку.</translation>
    </message>
    <message>
      <source>The closing bracket is missing.</source>
      <translation>Не хватает закрывающей скобки.</translation>
    </message>
    <message>
      <source>The disk is full.</source>
      <translation>На диске нет места.</translation>
    </message>
    <message>
      <source>The disk is read-only.</source>
      <translation>Диск доступен только для чтения.</translation>
    </message>
    <message>
      <source>The encoding is unclear: line {line} has “{cyrillic}” in Windows-1251 but “{western}” in Windows-1252. Save the file as UTF-8.</source>
      <translation>Кодировка неясна: в строке {line} стоит «{cyrillic}» в Windows-1251, но «{western}» в Windows-1252. Сохраните файл в UTF-8.</translation>
    </message>
    <message>
      <source>The file has format {number}, which is newer than this version of mechsim reads. Update mechsim.</source>
      <translation>Файл имеет формат {number}, слишком новый для этой версии mechsim. Обновите mechsim.</translation>
    </message>
    <message>
      <source>The file has more than {limit} values.</source>
      <translation>В файле больше {limit} значений.</translation>
    </message>
    <message>
      <source>The file is empty.</source>
      <translation>Файл пуст.</translation>
    </message>
    <message>
      <source>The file is larger than the limit of {limit:g} MB.</source>
      <translation>Размер файла превышает предел {limit:g} МБ.</translation>
    </message>
    <message>
      <source>The first column, which is the coordinate, turns back in row {row}. Put the rows in order, and the values of a return stroke in a third column.</source>
      <translation>Координата в первом столбце меняет направление в строке {row}. Расположите строки по порядку, а значения для обратного хода поместите в третий столбец.</translation>
    </message>
    <message>
      <source>The format is not stated. Add the line format = 1 at the top.</source>
      <translation>Формат не указан. Добавьте в начало строку format = 1.</translation>
    </message>
    <message>
      <source>The keys here are: {keys}.</source>
      <translation>Допустимые ключи: {keys}.</translation>
    </message>
    <message>
      <source>The mechanism has a value of a wrong type, and would not load back the same.</source>
      <translation>В механизме есть значение неверного типа: после сохранения он прочитался бы иначе.</translation>
    </message>
    <message>
      <source>The name is too long.</source>
      <translation>Имя слишком длинное.</translation>
    </message>
    <message>
      <source>The table has more than {limit} rows.</source>
      <translation>В таблице больше {limit} строк.</translation>
    </message>
    <message>
      <source>The table has {count} columns of numbers. Keep two, or three if the third is the return stroke.</source>
      <translation>Столбцов с числами в таблице: {count}. Оставьте два или, если третий задаёт обратный ход, три.</translation>
    </message>
    <message>
      <source>The text is damaged in line {line}. Retype it and save as UTF-8.</source>
      <translation>Текст повреждён в строке {line}. Наберите её заново и сохраните файл в UTF-8.</translation>
    </message>
    <message>
      <source>The value is missing.</source>
      <translation>Не указано значение.</translation>
    </message>
    <message>
      <source>There is no file or example named “{name}”.</source>
      <translation>Нет ни файла, ни примера с именем «{name}».</translation>
    </message>
    <message>
      <source>There is no format {number}. Write format = 1.</source>
      <translation>Формата {number} не существует. Напишите format = 1.</translation>
    </message>
    <message>
      <source>There is no such file.</source>
      <translation>Такого файла нет.</translation>
    </message>
    <message>
      <source>This is an old or password-protected Excel file. Save it as XLSX or CSV.</source>
      <translation>Это файл Excel старого формата или защищённый паролем. Сохраните его как XLSX или CSV.</translation>
    </message>
    <message>
      <source>This is not a mechanism file: it has a number of thousands of digits.</source>
      <translation>Это не файл механизма: в нём есть число из тысяч цифр.</translation>
    </message>
    <message>
      <source>This is not a mechanism file: it has no format = 1, [points] or [links].</source>
      <translation>Это не файл механизма: в нём нет ни format = 1, ни [points], ни [links].</translation>
    </message>
    <message>
      <source>This is not a mechanism file: its lists or tables are nested too deeply.</source>
      <translation>Это не файл механизма: списки или таблицы в нём вложены слишком глубоко.</translation>
    </message>
    <message>
      <source>This is not a mechanism file: those are TOML text that starts with format = 1.</source>
      <translation>Это не файл механизма: такой файл — текст TOML, который начинается с format = 1.</translation>
    </message>
    <message>
      <source>This is not a text file. Check that it is the file you meant.</source>
      <translation>Это не текстовый файл. Проверьте, тот ли файл выбран.</translation>
    </message>
    <message>
      <source>This is not an XLSX workbook, or it is damaged. Save it as XLSX or CSV.</source>
      <translation>Это не книга XLSX, или она повреждена. Сохраните её как XLSX или CSV.</translation>
    </message>
    <message>
      <source>This is the mark of a merge conflict. Keep one of the two versions.</source>
      <translation>Это отметка конфликта слияния. Оставьте один из двух вариантов.</translation>
    </message>
    <message>
      <source>This name or key is already defined above. Rename or remove one of the two.</source>
      <translation>Это имя или ключ уже встречается выше. Переименуйте или удалите одно из двух.</translation>
    </message>
    <message>
      <source>Use straight quotes ("), not typographic ones.</source>
      <translation>Используйте прямые кавычки ("), а не типографские.</translation>
    </message>
    <message>
      <source>Write a plain number, with no unit or formula.</source>
      <translation>Напишите просто число, без единицы измерения и формулы.</translation>
    </message>
    <message>
      <source>Write numbers as 0.5 and 5, not as .5, 5. or 05.</source>
      <translation>Пишите числа как 0.5 и 5, а не .5, 5. или 05.</translation>
    </message>
    <message>
      <source>line {number}</source>
      <translation>строка {number}</translation>
    </message>
    <message>
      <source>“{key}” is given twice, in different spellings. Remove one.</source>
      <translation>«{key}» задан дважды в разном написании. Оставьте одно.</translation>
    </message>
    <message>
      <source>“{key}” is not a key of this table.</source>
      <translation>В этой таблице нет ключа «{key}».</translation>
    </message>
  </context>
</TS>
