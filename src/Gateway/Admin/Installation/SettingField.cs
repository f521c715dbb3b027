namespace Filmgate.Gateway.Admin;

/// <summary>A setting that the console can change.</summary>
/// <param name="Key">Also the name of its control.</param>
/// <param name="Type">The type of its input.</param>
internal sealed record SettingField(string Key, string Label, string Hint, string Type = "text")
{
    public static readonly SettingField Name = new(
        "Name", "Name of the archive", "It heads the site, and names you to partners and in the records that they harvest.");

    public static readonly SettingField Contact = new(
        "AdminEmail", "Contact address", "An e-mail address that partners can write to. It is public.", "email");

    public static readonly SettingField Address = new(
        "BaseUrl",
        "Public address",
        "Where the world finds the site, such as https://films.example.org. Links in exported records lead there. "
        + "Leave it empty while only you can reach Filmgate.");

    public static readonly SettingField Identifier = new(
        "RepositoryIdentifier",
        "Repository identifier",
        "A domain name of yours, such as films.example.org. Partners know each record by it, so choose it before they harvest you.");

    public static readonly SettingField FormerIdentifiers = new(
        "FormerIdentifiers",
        "Former repository identifiers",
        "A record that a partner hands back under one of these is known for your own, and not taken in. Part them with commas.");

    public static readonly SettingField Tagline = new("Site:Tagline", "Heading of the home page", "");

    public static readonly SettingField Colour = new(
        "Site:Colour",
        "Colour",
        $"For links, buttons and the banner, darkened or lightened until text is easy to read. Filmgate's own is {Branding.UsualColour}.",
        "color");

    public static readonly SettingField OutsideMedia = new(
        MediaAddresses.SettingKey,
        "Pictures and video from other sites",
        "A visitor's browser fetches these from whoever hosts them, who thereby learns the visitor's IP address. Your uploads always show.")
    {
        Choices = [new("on", "Show them"), new("off", "Only link to them")],
    };

    public static readonly SettingField BackupSchedule = new("Backup:Schedule", "Schedule", "");

    public static readonly SettingField BackupFolder = new(
        "Backup:Folder", "Folder for backups", "On the server; one with no full path is in the data folder. Another disk is safer.");

    public static readonly SettingField BackupsKept = new("Backup:Keep", "Number of backups to keep", "Older ones are deleted.", "number");

    public static readonly SettingField[] All =
        [Name, Contact, Address, Identifier, FormerIdentifiers, Tagline, Colour, OutsideMedia, BackupSchedule, BackupFolder, BackupsKept];

    /// <summary>Makes its control a select.</summary>
    public Choice[]? Choices { get; private init; }

    /// <summary>The name of the hidden control with what the page showed. Only what differs from that is saved.</summary>
    public string ShownKey => $"shown:{Key}";
}
