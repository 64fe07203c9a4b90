<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>gui</name>
    <message>
      <source>&amp;Analysis</source>
      <translation>&amp;Анализ</translation>
    </message>
    <message>
      <source>&amp;Draw</source>
      <translation>&amp;Черчение</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Правка</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Файл</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>&amp;Справка</translation>
    </message>
    <message>
      <source>&amp;Motion</source>
      <translation>&amp;Движение</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Вид</translation>
    </message>
    <message>
      <source>About mechsim</source>
      <translation>О программе</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>Как в системе</translation>
    </message>
    <message>
      <source>Calculating…</source>
      <translation>Идёт расчёт…</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Отмена</translation>
    </message>
    <message>
      <source>Command</source>
      <translation>Команда</translation>
    </message>
    <message>
      <source>Copy the details</source>
      <translation>Копировать подробности</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>Тёмная</translation>
    </message>
    <message>
      <source>Draw with the tools on the left; the status line says what each one does and what the mechanism still needs.</source>
      <translation>Чертите инструментами на панели слева; строка состояния подсказывает, что делает каждый из них и чего ещё не хватает механизму.</translation>
    </message>
    <message>
      <source>Fit the whole motion</source>
      <translation>Показать всё движение</translation>
    </message>
    <message>
      <source>Go to the drawn pose</source>
      <translation>К исходному положению</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>Сетка</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>Клавиши</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Светлая</translation>
    </message>
    <message>
      <source>Loads and springs</source>
      <translation>Нагрузки и пружины</translation>
    </message>
    <message>
      <source>Mouse and keys</source>
      <translation>Мышь и клавиши</translation>
    </message>
    <message>
      <source>Names of points</source>
      <translation>Обозначения точек</translation>
    </message>
    <message>
      <source>Numbers of links</source>
      <translation>Номера звеньев</translation>
    </message>
    <message>
      <source>Paths of points</source>
      <translation>Траектории точек</translation>
    </message>
    <message>
      <source>Play or pause</source>
      <translation>Пуск или пауза</translation>
    </message>
    <message>
      <source>Real time</source>
      <translation>Реальная</translation>
    </message>
    <message>
      <source>Speed of the animation</source>
      <translation>Скорость анимации</translation>
    </message>
    <message>
      <source>Step back</source>
      <translation>Шаг назад</translation>
    </message>
    <message>
      <source>Step forward</source>
      <translation>Шаг вперёд</translation>
    </message>
    <message>
      <source>The calculation was cancelled.</source>
      <translation>Расчёт отменён.</translation>
    </message>
    <message>
      <source>The wheel zooms at the pointer and the middle button pans. Click a point or a link to plot its motion; right-click anything for more.</source>
      <translation>Колесо мыши меняет масштаб, средняя кнопка сдвигает чертёж. Щелчок по точке или звену строит графики их движения; правая кнопка открывает меню.</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>Тема</translation>
    </message>
    <message>
      <source>Type the driver's position and press Enter</source>
      <translation>Введите положение ведущего звена и нажмите Enter</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>Увеличить</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>Уменьшить</translation>
    </message>
    <message>
      <source>mechsim met a fault of its own and could not finish that step. Your drawing is safe, and you can go on working or save it. If you report the fault, please include the details.</source>
      <translation>В mechsim произошла внутренняя ошибка, и это действие не удалось завершить. Чертёж цел: можно продолжить работу или сохранить его. Сообщая об ошибке, приложите подробности.</translation>
    </message>
    <message>
      <source>mechsim {version}

Structure, motion, forces and parts of planar mechanisms.
Free software under the MIT licence. It uses Qt for Python under the LGPL, and the DejaVu fonts.</source>
      <translation>mechsim {version}

Структура, движение, силы и детали плоских механизмов.
Свободная программа под лицензией MIT. Использует Qt for Python (LGPL) и шрифты DejaVu.</translation>
    </message>
    <message>
      <source>{at} cannot be reached: the motion goes from {low} to {high}.</source>
      <translation>Положение {at} недостижимо: движение возможно от {low} до {high}.</translation>
    </message>
  </context>
</TS>
