using Filmgate.Gateway;

return await Commands.RunAsync(args, Terminal.OfProcess(), CancellationToken.None);
