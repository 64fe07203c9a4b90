<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
  <context>
    <name>gui.filing</name>
    <message>
      <source>All files</source>
      <translation>Все файлы</translation>
    </message>
    <message>
      <source>An autosave is damaged and was set aside as {path}</source>
      <translation>Автосохранение повреждено; оно оставлено в файле {path}</translation>
    </message>
    <message>
      <source>Ask next time</source>
      <translation>Спросить в другой раз</translation>
    </message>
    <message>
      <source>Autosave failed: {reason}</source>
      <translation>Автосохранение не удалось: {reason}</translation>
    </message>
    <message>
      <source>Autosaving…</source>
      <translation>Автосохранение…</translation>
    </message>
    <message>
      <source>Close the window</source>
      <translation>Закрыть окно</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Не восстанавливать</translation>
    </message>
    <message>
      <source>Don't save</source>
      <translation>Не сохранять</translation>
    </message>
    <message>
      <source>Examples…</source>
      <translation>Примеры…</translation>
    </message>
    <message>
      <source>Keep this version</source>
      <translation>Оставить эту версию</translation>
    </message>
    <message>
      <source>Mechanisms</source>
      <translation>Механизмы</translation>
    </message>
    <message>
      <source>New drawing</source>
      <translation>Новый чертёж</translation>
    </message>
    <message>
      <source>New window</source>
      <translation>Новое окно</translation>
    </message>
    <message>
      <source>No files yet</source>
      <translation>Файлов пока нет</translation>
    </message>
    <message>
      <source>Open a mechanism</source>
      <translation>Открыть механизм</translation>
    </message>
    <message>
      <source>Opening…</source>
      <translation>Открытие…</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Открыть…</translation>
    </message>
    <message>
      <source>Overwrite</source>
      <translation>Перезаписать</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>Выход</translation>
    </message>
    <message>
      <source>Recent files</source>
      <translation>Недавние файлы</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>Восстановить</translation>
    </message>
    <message>
      <source>Reload from disk</source>
      <translation>Загрузить с диска</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Сохранить</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Сохранить как…</translation>
    </message>
    <message>
      <source>Save the changes to “{name}”?</source>
      <translation>Сохранить изменения в «{name}»?</translation>
    </message>
    <message>
      <source>Save the mechanism</source>
      <translation>Сохранить механизм</translation>
    </message>
    <message>
      <source>Saved {name}</source>
      <translation>Сохранено: {name}</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Без названия</translation>
    </message>
    <message>
      <source>mechsim ended without saving “{name}” (last changed {time}). Recover it?</source>
      <translation>Работа mechsim прервалась, и чертёж «{name}» не был сохранён (последнее изменение: {time}). Восстановить его?</translation>
    </message>
    <message>
      <source>“{name}” has been changed on disk since it was opened here. Overwrite it?</source>
      <translation>Файл «{name}» изменён на диске после того, как был здесь открыт. Перезаписать его?</translation>
    </message>
    <message>
      <source>“{name}” has been changed on disk.</source>
      <translation>Файл «{name}» изменён на диске.</translation>
    </message>
  </context>
</TS>
