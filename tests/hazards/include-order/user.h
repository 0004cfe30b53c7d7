#pragma once
static void work() { pick(1); }
