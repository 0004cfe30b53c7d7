#pragma once
static void pick(short) { new int; }
static void early() { pick(1L); }
