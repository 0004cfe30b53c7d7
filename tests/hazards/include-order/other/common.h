#pragma once
static void work() { new int; }
