import pytest
from PySide6.QtWidgets import QFileDialog, QMessageBox


class User:
    """Answers each question with the next of `answers`, by the text of a button, and picks `file` in dialogs."""

    def __init__(self):
        self.answers, self.read, self.file = [], [], None

    def answer(self, box):
        self.read.append(box.text())
        if box.buttons():
            wanted = self.answers.pop(0)
            next(button for button in box.buttons() if button.text() == wanted).click()


@pytest.fixture
def user(monkeypatch):
    user = User()
    monkeypatch.setattr(QMessageBox, "exec", lambda box: user.answer(box))
    monkeypatch.setattr(QFileDialog, "exec", lambda dialog: user.file is not None)
    monkeypatch.setattr(QFileDialog, "selectedFiles", lambda dialog: [str(user.file)])
    return user
