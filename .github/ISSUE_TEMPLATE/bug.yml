name: Something went wrong
description: A roll was wrong, missing, doubled or seen by the wrong people, or a page does not work.
body:
  - type: textarea
    id: what
    attributes:
      label: What did you click, what did you expect, and what happened?
      description: Include what Dicewire's notice said. Leave out anything that is secret in your game.
    validations:
      required: true
  - type: textarea
    id: report
    attributes:
      label: Report
      description: On the page that fails, press "Check this page" in the popup, then "Copy report", and paste it here. The notice of a click that Dicewire cannot read has the same button.
      render: json
  - type: textarea
    id: diagnostics
    attributes:
      label: Diagnostics
      description: With the sheet and the game open, press "Copy diagnostics" at the foot of the popup and paste it here.
      render: text
    validations:
      required: true
