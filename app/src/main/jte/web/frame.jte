@import org.soilcheck.app.web.Site
@import org.soilcheck.specs.text.Language
@param Site site
@param String title
@param gg.jte.Content content
<!doctype html>
<html lang="${site.lang()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · soilcheck</title>
<link rel="icon" href="/assets/icon.svg">
<link rel="stylesheet" href="/assets/site.css">
<script type="module" src="/assets/site.js"></script>
</head>
<body data-section="${site.section()}" data-offline="${site.say("web.offline")}">
<a class="skip" href="#main">${site.say("web.skip")}</a>
<header class="bar">
<a class="brand" href="${site.to("/")}"><img src="/assets/icon.svg" alt="" width="26" height="26">soilcheck</a>
<nav>
@for(String section : Site.SECTIONS)
<a href="${site.to(section.equals("check") ? "/" : "/" + section)}" aria-current="${section.equals(site.section()) ? "page" : null}">${site.say("web.tab." + section)}</a>
@endfor
</nav>
!{Language other = site.wording().language() == Language.EN ? Language.VI : Language.EN;}
<a id="language" href="${site.in(other)}" lang="${other.code()}">${org.soilcheck.specs.text.Texts.get(other, "web.language")}</a>
</header>
<p id="alert" role="alert" hidden></p>
<main id="main" tabindex="-1">
<noscript><p class="card">${site.say("web.no-script")}</p></noscript>
${content}
</main>
<footer>soilcheck ${org.soilcheck.engine.Versions.PROGRAM} · ${site.say("web.footer")} · <a href="/api/v1/openapi.json" target="_blank">OpenAPI</a></footer>
</body>
</html>
