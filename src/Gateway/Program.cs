using Filmgate.Gateway;

return await Launch.RunAsync(args);
