module app;
import rt : quick = realtime, Groups;
import policy = rt.policy;
static import rt;
static import core.attribute;

// A name of the module's own hides the attribute, which its full name still reaches.
enum gc = "a tag";

@quick void renamed();  // is: nothrow=yes nogc=yes
@policy.realtime void viaModule();  // is: nothrow=yes nogc=yes
@rt.realtime void viaPackage();  // is: nothrow=yes nogc=yes
@Groups.calm void viaStruct();  // is: pure=yes safety=safe
@quick @gc void tagged();  // is: nogc=yes
@quick @(core.attribute.gc) void undone();  // is: nogc=no
