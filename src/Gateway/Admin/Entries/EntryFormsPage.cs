using Filmgate.Crosswalks;
using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Editor)]
internal sealed class EntryFormsPage(ProfileSet profiles) : AdminPage
{
    public IEnumerable<Profile> Profiles => ProfileEntry.WithForms(profiles);
}
