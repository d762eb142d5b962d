@import org.soilcheck.app.web.PageFrame
@import org.soilcheck.specs.text.Language
@param PageFrame frame
@param String title
@param gg.jte.Content content
<!doctype html>
<html lang="${frame.lang()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · soilcheck</title>
<link rel="icon" href="/assets/icon.svg">
<link rel="stylesheet" href="/assets/site.css">
<script type="module" src="/assets/site.js"></script>
</head>
<body data-section="${frame.section()}" data-register="${frame.visitor() == null ? null : "true"}" data-csrf="${frame.visitor() == null ? null : frame.visitor().csrf()}" data-offline="${frame.say("web.offline")}">
<a class="skip" href="#main">${frame.say("web.skip")}</a>
<header class="bar">
<a class="brand" href="${frame.to("/")}"><img src="/assets/icon.svg" alt="" width="26" height="26">soilcheck</a>
<nav>
@for(String section : frame.visitor() == null ? PageFrame.SECTIONS : PageFrame.OF_REGISTER)
@if(!section.equals("submit") || frame.may(org.soilcheck.register.model.Role.SUBMITTER))<a href="${frame.tab(section)}" aria-current="${section.equals(frame.section()) ? "page" : null}">${frame.say("web.tab." + section)}</a>@endif
@endfor
</nav>
!{Language other = frame.wording().language() == Language.EN ? Language.VI : Language.EN;}
<a id="language" href="${frame.in(other)}" lang="${other.code()}">${org.soilcheck.specs.text.Texts.get(other, "web.language")}</a>
</header>
@if(frame.visitor() != null)
<div class="bar second"><nav aria-label="${frame.say("register.tools")}">
@for(String section : PageFrame.SECTIONS)<a href="${frame.tab(section)}" aria-current="${section.equals(frame.section()) ? "page" : null}">${frame.say("web.tab." + section)}</a>@endfor
</nav>
@if(frame.visitor().user() != null)<span id="user">${frame.visitor().user().name()} (${frame.say("register.role." + frame.visitor().user().role().code())}) <button type="button" class="link" id="log-out">${frame.say("register.log-out")}</button></span>@endif
</div>
@endif
<p id="alert" role="alert" hidden></p>
<main id="main" tabindex="-1">
<noscript><p class="card">${frame.say("web.no-script")}</p></noscript>
${content}
</main>
<footer>soilcheck ${org.soilcheck.engine.Versions.PROGRAM} · ${frame.say(frame.visitor() == null ? "web.footer" : "register.footer")} · <a href="/api/v1/openapi.json" target="_blank">OpenAPI</a></footer>
</body>
</html>
