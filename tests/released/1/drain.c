void vendor_flush(void);

#pragma clang optnone on
void drain(void) { vendor_flush(); }
#pragma clang optnone off
