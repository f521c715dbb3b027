using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Principal;

namespace Filmgate.Gateway;

/// <summary>
/// The Windows side of <see cref="OwnerOnly"/>. Only the groups that stand for everybody lose their rights. Accounts that were named
/// keep theirs, so that an administrator's command never locks the service out.
/// </summary>
[SupportedOSPlatform("windows")]
internal static class AccessLists
{
    private const InheritanceFlags AllBelow = InheritanceFlags.ContainerInherit | InheritanceFlags.ObjectInherit;

    /// <summary>Stands for whoever owns a file. On a share, that is another account than the one that the service runs as.</summary>
    private const string OwnerRights = "S-1-3-4";

    private static readonly WellKnownSidType[] Everybody =
    [
        WellKnownSidType.WorldSid, WellKnownSidType.AuthenticatedUserSid, WellKnownSidType.InteractiveSid, WellKnownSidType.NetworkSid,
        WellKnownSidType.AnonymousSid, WellKnownSidType.BuiltinUsersSid, WellKnownSidType.BuiltinGuestsSid,
        WellKnownSidType.AccountDomainUsersSid, WellKnownSidType.AccountDomainGuestsSid,
    ];

    /// <summary>What is in the folder inherits the new list. The root of a drive or share is left as it is.</summary>
    public static void Close(DirectoryInfo folder)
    {
        var rules = RulesOf(folder);
        if (folder.Parent is null || !rules.Exists(LetsEverybodyIn))
        {
            return;
        }

        var list = new DirectorySecurity();
        Fill(list, rules, AllBelow);
        folder.SetAccessControl(list);
    }

    /// <summary>Makes a file that, wherever it is, only those can read who can read the data folder.</summary>
    public static FileStream CreateFile(string path, string dataFolder)
    {
        var rules = Directory.Exists(dataFolder) ? RulesOf(new DirectoryInfo(dataFolder)) : [];
        var list = new FileSecurity();
        Fill(list, rules.Where(rule => !rule.PropagationFlags.HasFlag(PropagationFlags.InheritOnly)), InheritanceFlags.None);
        var rights = FileSystemRights.Write | FileSystemRights.Synchronize;
        return new FileInfo(path).Create(FileMode.CreateNew, rights, FileShare.Read, bufferSize: 1, FileOptions.None, list);
    }

    private static void Fill(FileSystemSecurity list, IEnumerable<FileSystemAccessRule> rules, InheritanceFlags reach)
    {
        list.SetAccessRuleProtection(isProtected: true, preserveInheritance: false);
        foreach (var rule in rules.Where(rule => !LetsEverybodyIn(rule)))
        {
            // Unlike the rule's constructor, this takes the generic rights that inherited rules may have.
            var copy = list.AccessRuleFactory(
                rule.IdentityReference,
                (int)rule.FileSystemRights,
                isInherited: false,
                rule.InheritanceFlags & reach,
                rule.PropagationFlags,
                rule.AccessControlType);
            list.AddAccessRule((FileSystemAccessRule)copy);
        }

        foreach (var keeper in Keepers())
        {
            list.AddAccessRule(new(keeper, FileSystemRights.FullControl, reach, PropagationFlags.None, AccessControlType.Allow));
        }
    }

    private static SecurityIdentifier[] Keepers()
    {
        using var current = WindowsIdentity.GetCurrent();
        var system = new SecurityIdentifier(WellKnownSidType.LocalSystemSid, null);
        var administrators = new SecurityIdentifier(WellKnownSidType.BuiltinAdministratorsSid, null);
        return [current.User!, system, administrators, new SecurityIdentifier(OwnerRights)];
    }

    private static List<FileSystemAccessRule> RulesOf(DirectoryInfo folder)
    {
        var list = folder.GetAccessControl(AccessControlSections.Access);
        var rules = list.GetAccessRules(includeExplicit: true, includeInherited: true, typeof(SecurityIdentifier));
        return [.. rules.Cast<FileSystemAccessRule>()];
    }

    private static bool LetsEverybodyIn(FileSystemAccessRule rule) =>
        rule.AccessControlType == AccessControlType.Allow && Everybody.Any(((SecurityIdentifier)rule.IdentityReference).IsWellKnown);
}
