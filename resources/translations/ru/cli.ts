<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>cli</name>
    <message>
      <source>--at: a drawing shows one position, but {count} are given.</source>
      <translation>--at: на чертеже одно положение, а задано {count}.</translation>
    </message>
    <message>
      <source>--driver, --hinge and --save need a mechanism: mechsim sheet FILE --driver NAME.</source>
      <translation>Для --driver, --hinge и --save нужен механизм: mechsim sheet FILE --driver NAME.</translation>
    </message>
    <message>
      <source>--format is {format}, but the file is “{file}”.</source>
      <translation>--format задаёт {format}, а файл называется «{file}».</translation>
    </message>
    <message>
      <source>A size that is left out is chosen. Where the load is left out, the sheet finds the capacity.</source>
      <translation>Незаданный размер подбирается. Если не задана нагрузка, расчёт находит допускаемую.</translation>
    </message>
    <message>
      <source>Default</source>
      <translation>По умолчанию</translation>
    </message>
    <message>
      <source>Efficiency over the cycle: {value}</source>
      <translation>КПД за цикл: {value}</translation>
    </message>
    <message>
      <source>Example: {command}</source>
      <translation>Пример: {command}</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Имя величины</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Вводимые величины</translation>
    </message>
    <message>
      <source>Limit position at {at}: velocities, accelerations and forces there have no bound.</source>
      <translation>Предельное положение при {at}: скорости, ускорения и силы в нём не ограничены.</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>Описание</translation>
    </message>
    <message>
      <source>Open the window, or run one of the commands below.</source>
      <translation>Открывает окно или выполняет одну из команд, перечисленных ниже.</translation>
    </message>
    <message>
      <source>Qt needs system libraries that are not installed: {libraries}.
On Debian or Ubuntu:  sudo apt install {packages}
On other systems, install the packages that provide those files.</source>
      <translation>Для Qt нужны системные библиотеки, которые не установлены: {libraries}.
В Debian и Ubuntu:  sudo apt install {packages}
В других системах установите пакеты, содержащие эти файлы.</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Результат</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Расчёт</translation>
    </message>
    <message>
      <source>Start mechsim from a desktop, or connect with “ssh -X”. Its commands need no display: see “mechsim --help”.</source>
      <translation>Запустите mechsim с рабочего стола или подключитесь через «ssh -X». Командам дисплей не нужен: см. «mechsim --help».</translation>
    </message>
    <message>
      <source>The chosen case does not use {inputs}.</source>
      <translation>В выбранном варианте не используются: {inputs}.</translation>
    </message>
    <message>
      <source>The display “{name}” does not answer.</source>
      <translation>Дисплей «{name}» не отвечает.</translation>
    </message>
    <message>
      <source>The file has no sheets. Add some with --driver NAME or --hinge POINT.</source>
      <translation>В файле нет расчётов. Добавьте их ключом --driver NAME или --hinge POINT.</translation>
    </message>
    <message>
      <source>The input {name} needs {choices}.</source>
      <translation>Для величины {name} нужно {choices}.</translation>
    </message>
    <message>
      <source>The input “{name}” is given twice.</source>
      <translation>Величина «{name}» задана дважды.</translation>
    </message>
    <message>
      <source>The motion neither closes nor ends; the sweep is cut at {stop}.</source>
      <translation>Движение не замыкается и не имеет границ; расчёт оборван при {stop}.</translation>
    </message>
    <message>
      <source>There is no display to open the window on (DISPLAY is not set).</source>
      <translation>Нет дисплея, на котором можно открыть окно (переменная DISPLAY не задана).</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Единица</translation>
    </message>
    <message>
      <source>With {choices}</source>
      <translation>При {choices}</translation>
    </message>
    <message>
      <source>Write an input as name=value, not “{word}”.</source>
      <translation>Величину записывают как имя=значение, а не «{word}».</translation>
    </message>
    <message>
      <source>a .pdf or .html file, to whose name each of several FILEs adds its own; or a folder</source>
      <translation>файл .pdf или .html (при нескольких FILE к его имени добавляются их имена) или папка</translation>
    </message>
    <message>
      <source>a drawing, a table or the animation, as a file</source>
      <translation>чертёж, таблица или анимация в файл</translation>
    </message>
    <message>
      <source>a mechanism file, or the name of a shipped example</source>
      <translation>файл механизма или имя встроенного примера</translation>
    </message>
    <message>
      <source>a quantity for the diagrams, such as points.B.vx, or all those of a part: links.rocker; may be repeated</source>
      <translation>величина для диаграмм, например points.B.vx, или все величины звена или точки: links.rocker; можно повторять</translation>
    </message>
    <message>
      <source>a scale factor, in SI units to a millimetre: l, v, a or F; may be repeated</source>
      <translation>масштабный коэффициент в единицах СИ на миллиметр: l, v, a или F; можно повторять</translation>
    </message>
    <message>
      <source>a sheet; or a mechanism, to work out the sheets saved in it</source>
      <translation>расчёт; или механизм, чтобы выполнить сохранённые в нём расчёты</translation>
    </message>
    <message>
      <source>calculation sheets for machine parts</source>
      <translation>расчёты деталей машин</translation>
    </message>
    <message>
      <source>coordinates of the first driver</source>
      <translation>координаты первого привода</translation>
    </message>
    <message>
      <source>count the poses from --at, not from an extreme position</source>
      <translation>отсчитывать положения от --at, а не от крайнего</translation>
    </message>
    <message>
      <source>draw in colour instead of black</source>
      <translation>рисовать в цвете, а не чёрным</translation>
    </message>
    <message>
      <source>find forces in the true motion, not at steady speed</source>
      <translation>находить силы при истинном движении, а не при постоянной скорости</translation>
    </message>
    <message>
      <source>frames of the animation (default: 90 a turn)</source>
      <translation>число кадров анимации (по умолчанию 90 на оборот)</translation>
    </message>
    <message>
      <source>mechanism files, or names of shipped examples</source>
      <translation>файлы механизмов или имена встроенных примеров</translation>
    </message>
    <message>
      <source>mobility and Assur groups</source>
      <translation>степень подвижности и группы Ассура</translation>
    </message>
    <message>
      <source>optional</source>
      <translation>необязательно</translation>
    </message>
    <message>
      <source>pixels to an inch (default: 300 for PNG, 100 for GIF)</source>
      <translation>точек на дюйм (по умолчанию 300 для PNG, 100 для GIF)</translation>
    </message>
    <message>
      <source>poses in the position plan (default: 12)</source>
      <translation>число положений на плане положений (по умолчанию 12)</translation>
    </message>
    <message>
      <source>positions spread over the cycle (default: 12)</source>
      <translation>число положений за цикл (по умолчанию 12)</translation>
    </message>
    <message>
      <source>positions, velocities and accelerations</source>
      <translation>положения, скорости и ускорения</translation>
    </message>
    <message>
      <source>print JSON, in SI units</source>
      <translation>вывести JSON в единицах СИ</translation>
    </message>
    <message>
      <source>print comma-separated values, in SI units</source>
      <translation>вывести CSV в единицах СИ</translation>
    </message>
    <message>
      <source>put the rim on a shaft this many times faster</source>
      <translation>поставить обод на вал, который во столько раз быстрее</translation>
    </message>
    <message>
      <source>reactions in the pairs and the drivers' effort</source>
      <translation>реакции в парах и уравновешивающие моменты</translation>
    </message>
    <message>
      <source>reduced inertia and reduced moment</source>
      <translation>приведённый момент инерции и приведённый момент сил</translation>
    </message>
    <message>
      <source>size the motor, belt, shaft, key and coupling</source>
      <translation>рассчитать двигатель, ремень, вал, шпонку и муфту</translation>
    </message>
    <message>
      <source>size the pin and the bearing</source>
      <translation>рассчитать палец и подшипник</translation>
    </message>
    <message>
      <source>start from the sheet's example</source>
      <translation>начать с примера этого расчёта</translation>
    </message>
    <message>
      <source>the coefficient of fluctuation (default: 0.05)</source>
      <translation>коэффициент неравномерности (по умолчанию 0.05)</translation>
    </message>
    <message>
      <source>the coordinate of the first driver (default: as drawn)</source>
      <translation>координата первого привода (по умолчанию — как нарисовано)</translation>
    </message>
    <message>
      <source>the file to write: .png, .svg, .pdf, .dxf, .csv or .xlsx; for the animation, .gif</source>
      <translation>файл для записи: .png, .svg, .pdf, .dxf, .csv или .xlsx; для анимации — .gif</translation>
    </message>
    <message>
      <source>the flywheel for a coefficient of fluctuation</source>
      <translation>маховик по коэффициенту неравномерности</translation>
    </message>
    <message>
      <source>the flywheel's coefficient of fluctuation (default: 0.05)</source>
      <translation>коэффициент неравномерности для маховика (по умолчанию 0.05)</translation>
    </message>
    <message>
      <source>the format of reports in a folder (default: pdf)</source>
      <translation>формат отчётов в папке (по умолчанию pdf)</translation>
    </message>
    <message>
      <source>the full report, as PDF or HTML</source>
      <translation>полный отчёт в PDF или HTML</translation>
    </message>
    <message>
      <source>the inputs, with or without units; for FILE, SHEET.name=value</source>
      <translation>исходные данные, с единицами или без; для FILE — РАСЧЁТ.имя=значение</translation>
    </message>
    <message>
      <source>the language of text (default: the system's)</source>
      <translation>язык текста (по умолчанию язык системы)</translation>
    </message>
    <message>
      <source>the rim's mean diameter, in metres</source>
      <translation>средний диаметр обода в метрах</translation>
    </message>
    <message>
      <source>the slider, link or POINT.x whose stroke is wanted</source>
      <translation>ползун, звено или ТОЧКА.x, ход которых нужно найти</translation>
    </message>
    <message>
      <source>use the true motion, with the flywheel for this fluctuation</source>
      <translation>считать по истинному движению, с маховиком для этой неравномерности</translation>
    </message>
    <message>
      <source>warning: {message}</source>
      <translation>предупреждение: {message}</translation>
    </message>
    <message>
      <source>what to plot against: input (the default), time, hodograph, or a quantity</source>
      <translation>ось абсцисс: input (по умолчанию), time, hodograph или величина</translation>
    </message>
    <message>
      <source>what to show: {views}</source>
      <translation>что показать: {views}</translation>
    </message>
    <message>
      <source>write the mechanism with its sheets to this file</source>
      <translation>записать механизм с расчётами в этот файл</translation>
    </message>
    <message>
      <source>{at} is too far: a motion that never closes is followed only from {low} to {high}.</source>
      <translation>Положение {at} слишком далеко: незамыкающееся движение прослеживается только от {low} до {high}.</translation>
    </message>
    <message>
      <source>“mechsim sheet ID” lists the inputs of one.</source>
      <translation>«mechsim sheet ID» перечисляет исходные данные расчёта.</translation>
    </message>
    <message>
      <source>“{text}” is not l, v, a or F with a number above zero, such as v=0.02.</source>
      <translation>«{text}» — не l, v, a или F с положительным числом, как v=0.02.</translation>
    </message>
    <message>
      <source>“{word}” names no saved sheet. Write SHEET.name=value.</source>
      <translation>В «{word}» нет имени сохранённого расчёта. Пишите РАСЧЁТ.имя=значение.</translation>
    </message>
  </context>
</TS>
