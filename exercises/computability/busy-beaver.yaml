kind: busy-beaver
title: {en: A busy beaver, es: Un castor afanoso}
tags: [busy-beaver, halting]
level: medium
generate: {}
