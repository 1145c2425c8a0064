"""The main window around the workspaces: header, menus, help, recovery and error reports."""
