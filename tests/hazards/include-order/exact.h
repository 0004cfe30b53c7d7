#pragma once
static void pick(int) { new int; }
