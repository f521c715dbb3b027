using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Admin)]
internal sealed class VocabulariesPage(VocabularyEditor editor) : AdminPage
{
    public IEnumerable<OpenVocabulary> Open => editor.Names.Select(OpenVocabulary.Find).OfType<OpenVocabulary>();

    public IEnumerable<string> Others => editor.Names.Where(name => OpenVocabulary.Find(name) is null);

    public bool IsAddedTo(string name) => editor.IsAddedTo(name);
}
