class Motor
{
    void stop();  // is: pure=no nothrow=yes nogc=yes safety=system final=yes
    int[] history()
    {
        return [1];  // want: d-gc
    }
}
