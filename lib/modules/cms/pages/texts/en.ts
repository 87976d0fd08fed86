import type { Wording } from './wording'

const pages = <Key extends string>(all: Record<Key, Wording>) => all

export default {
  store: pages({
    about: {
      title: 'About us',
      description: 'Who is behind {{store_name}}, and how to reach us.',
      body: [
        'Welcome to {{store_name}}, the online shop of {{legal_name}}. When you order here, you buy directly from us.',
        '## Ask us anything',
        'If you would like to know more about a product before you order it, write to {{email}}. We are glad to help.',
        'You can also call us on {{phone}}.',
      ],
    },
    contact: {
      title: 'Contact',
      description: 'How to reach {{store_name}} about a product or an order.',
      body: [
        'A question about a product or an order? We are glad to hear from you. If it is about an order, please give its number, which is in your confirmation email.',
        '<strong>Email</strong><br />{{email}}',
        '<strong>Phone</strong><br />{{phone}}',
        '<strong>Post</strong><br />{{legal_name}}<br />{{address}}',
      ],
    },
    shipping: {
      title: 'Shipping',
      description: 'How orders from {{store_name}} reach you, and what delivery costs.',
      body: [
        '## Methods and costs',
        'The checkout shows the ways in which we can deliver to your address, or whether you can collect your order, each with its price. You see the full total before you order.',
        '## Delivery time',
        'Unless another time is stated or agreed, we deliver within 30 days of your order at the latest. If you pay in advance, we send your order once the payment has arrived.',
        '## Following your order',
        'Your confirmation email links to your order’s page. It shows how far the order is, and the tracking number if there is one.',
        '## Late or damaged parcels',
        'Write to {{email}} with your order number and, if something is damaged, a photo. This does not affect your statutory rights.',
      ],
    },
    returns: {
      title: 'Returns and withdrawal',
      description:
        'How to withdraw from an order at {{store_name}} within 14 days, and how you are refunded.',
      body: [
        '## Your right of withdrawal',
        'As a consumer, you can withdraw from your order within 14 days without giving a reason. The period starts on the day on which you, or someone you name, receive the last item of the order.',
        '## How to withdraw',
        'Use the withdrawal link at the foot of this shop’s pages, or send a clear statement to {{email}}. You may use the form below, but need not. It is enough to send your message before the period ends.',
        '## Sending goods back',
        'Send the goods back within 14 days of telling us. You bear the direct cost of returning them, and are liable for a loss in value only if you handled them more than was needed to examine them.',
        '<strong>Return address</strong><br />{{legal_name}}<br />{{address}}',
        '## Your refund',
        'We refund all that you paid, standard delivery included, within 14 days of your withdrawal, by the same means of payment and at no charge. We may wait until the goods are back, or until you show that you have sent them.',
        '## Exceptions',
        'The law excludes some orders, among them:',
        [
          'goods made to your specification or clearly personalised;',
          'goods that spoil quickly;',
          'sealed goods that cannot be returned for reasons of health or hygiene, once opened;',
          'digital content, once its supply has begun with your express consent and your acknowledgement that you lose this right.',
        ],
        '## Withdrawal form',
        'To {{legal_name}}, {{email}}: I hereby give notice that I withdraw from my contract of sale of the following goods.',
        [
          'Goods and order number:',
          'Ordered on, received on:',
          'Name and address:',
          'Date, and signature if on paper:',
        ],
      ],
    },
    terms: {
      title: 'Terms of sale',
      description: 'The terms on which {{store_name}} sells online.',
      body: [
        '## Who you buy from',
        'These terms apply to orders placed at {{store_name}}. The seller is {{legal_name}}, whom you can reach at {{email}}.',
        '## Ordering',
        'You can check and correct your cart and your details until you press the order button, which obliges you to pay. We then confirm your order by email. If we cannot supply an item, we tell you and refund what you paid for it.',
        '## Prices and payment',
        'The price is the one shown when you order. Before you order, the checkout shows the total with any VAT and delivery costs, and the ways in which you can pay. An order that is to be paid in advance may be cancelled if the payment does not arrive in time.',
        '## Delivery',
        'We deliver to the address that you give, or hold your order for collection. For consumers, the risk of loss or damage passes on receipt of the goods.',
        '## Withdrawal',
        'Consumers can withdraw from an order within 14 days. Our page on returns and withdrawal explains how, and names the exceptions.',
        '## Legal guarantee',
        'Consumers in the EU have a legal guarantee of at least two years for goods that are faulty or not as described. Nothing in these terms limits it.',
        '## Complaints and applicable law',
        'Please write to us first, and we will look for a solution. The law of the country in which we are established applies. As a consumer, you keep the protection of the mandatory rules of the country in which you live.',
      ],
    },
    privacy: {
      title: 'Privacy',
      description: 'Which personal data {{store_name}} uses, why, and what your rights are.',
      body: [
        '## Who is responsible',
        '{{legal_name}} is responsible for the personal data used by {{store_name}}. Send any question or request to {{email}}.',
        '## What we use, and why',
        [
          'Your name, addresses, contact details, orders and payments, to perform our contract with you.',
          'Your account, if you open one, so that you can sign in and see your orders.',
          'Invoices, because tax and accounting law require them.',
          'Your IP address and browser details, in our legitimate interest of keeping the shop secure.',
          'Your email address for news and offers, only if you agree. You can take that back at any time.',
        ],
        '## Who receives it',
        'The shop is hosted by {{platform_name}} on our behalf. Carriers and payment providers receive what they need to deliver your order and to take your payment.',
        '## Cookies',
        'The shop uses the cookies that it needs to work: for your cart, your language and your sign-in.',
        '## How long we keep it',
        'We keep your account until you have it erased, and orders and invoices for as long as the law requires.',
        '## Your rights',
        'You can ask to see, correct, receive or erase your data, and to restrict or object to its use. You can also complain to the data protection authority of your country.',
      ],
    },
    imprint: {
      title: 'Legal notice',
      description: 'The business behind {{store_name}}.',
      body: [
        '<strong>This shop is run by</strong><br />{{legal_name}}',
        '<strong>Address</strong><br />{{address}}',
        '<strong>Email</strong><br />{{email}}',
        '<strong>Phone</strong><br />{{phone}}',
        '<strong>Trade register</strong><br />{{registration}}',
        '<strong>VAT number</strong><br />{{vat_number}}',
        '<strong>Shop hosted by</strong><br />{{platform_name}}',
      ],
    },
    'legal-guarantee': {
      title: 'Legal guarantee',
      description: 'Your legal guarantee on goods bought from {{store_name}}.',
      body: [
        'Goods sold to consumers in the European Union come with a legal guarantee of at least two years. If something that you bought from us is faulty or not as described, write to {{email}} with your order number.',
      ],
    },
  }),
  site: pages({
    about: {
      title: 'About',
      description: 'What {{platform_name}} is, and whom it is for.',
      body: [
        '{{platform_name}} hosts online shops for independent businesses. Each shop has its own address, its own look and its own customers.',
        '## You run the shop',
        'You decide what your shop says and shows, and who on your team may do what. It all happens in the browser, in English, French, German or Luxembourgish.',
        '## We run the software',
        'There is no server to rent and nothing to install or update.',
        'Questions are welcome at {{email}}.',
      ],
    },
    contact: {
      title: 'Contact',
      description: 'Ask {{platform_name}} for a shop of your own, or for help with the one you have.',
      body: [
        '## Would you like a shop?',
        'Write to {{email}}.',
        'It helps if you tell us:',
        [
          'the name of your business, and what you sell;',
          'the name that your shop should have;',
          'the languages that your customers speak.',
        ],
        '## Do you have one already?',
        'Write to the same address, and name your shop so that we can find it.',
      ],
    },
  }),
}
