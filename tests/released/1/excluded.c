#error excluded by the project file
