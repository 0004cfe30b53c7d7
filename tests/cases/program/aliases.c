// oracle: the specification (model-labelled)
// args: -- -std=gnu17
// An alias is its target under another name.
void external(void);
static void quiet(void) {}
void loud(void) { external(); }
void default_handler(void) __attribute__((weak, alias("quiet"))); // is: nonblocking=yes
void fault_handler(void) __attribute__((alias("loud"))); // is: nonblocking=no
