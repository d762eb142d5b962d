@param org.soilcheck.app.web.Login.Page page
!{var w = page.wording(); String other = w.language().code().equals("en") ? "vi" : "en";}
<!doctype html>
<html lang="${w.language().code()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${w.say("register.log-in")} · soilcheck</title>
<style>
body { margin: 0; padding: 12vh 1em; font: 16px "Segoe UI", system-ui, sans-serif; color: #1c2421; background: #f3f5f2; }
form { max-width: 20em; margin: auto; padding: 1.5em; border: 1px solid #d9dfdb; border-radius: 10px; background: white; }
h1 { margin: 0; color: #123c32; }
label { display: block; margin: 1em 0; }
input, button { box-sizing: border-box; width: 100%; height: 2.4em; padding: 0 .5em; border: 1px solid #8b9691; border-radius: 6px; font: inherit; }
button { border: 0; color: white; background: #145c4a; font-weight: bold; }
a { color: #145c4a; }
[role=alert] { color: #9c1c14; }
</style>
</head>
<body><main><form method="post" action="/login?lang=${w.language().code()}">
<h1>soilcheck</h1>
@if(!page.fault().isEmpty())<p role="alert">${page.fault()}</p>@endif
<input type="hidden" name="next" value="${page.next().equals("/") ? "/?lang=" + w.language().code() : page.next()}">
<label>${w.say("register.user")}<input name="name" required autofocus autocomplete="username"></label>
<label>${w.say("register.password")}<input name="password" type="password" required autocomplete="current-password"></label>
<button>${w.say("register.log-in")}</button>
<p><a href="/login?lang=${other}" lang="${other}">${org.soilcheck.specs.text.Texts.get(org.soilcheck.specs.text.Language.valueOf(other.toUpperCase(java.util.Locale.ROOT)), "web.language")}</a></p>
</form></main></body>
</html>
