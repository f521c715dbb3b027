namespace Filmgate.Gateway.Admin;

internal sealed class CopyPage : OneCopyPage;
